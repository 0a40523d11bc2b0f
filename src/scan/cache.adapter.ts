import { createHash } from "node:crypto"
import * as fs from "node:fs"
import { BUILD_ID } from "../launch/build.ts"
import { readCached, UNUSED_FOR_MS, writeCached } from "../launch/cache-folder.adapter.ts"
import type { FileResult, FileSettings } from "./job.ts"

/** A file's place in the cache, under its present settings. */
export interface Slot {
  /** Its result, if the file system shows that it has not been touched since. */
  readonly untouched: FileResult | undefined
  /** Its result, if that was for these bytes. */
  readonly resultFor: (bytes: Buffer) => FileResult | undefined
  /** Stores the result for the bytes last asked about. */
  readonly fill: (result: FileResult) => void
}

export interface ResultCache {
  readonly slotOf: (file: string, settings: FileSettings) => Slot
  readonly save: () => void
}

interface Entry {
  readonly settings: string
  readonly content: string
  readonly stamp: string | undefined
  /** The content of each other file that a codemod looked at, to say whether it applies. */
  readonly consulted: string
  readonly written: number
  readonly result: FileResult
}

/** One project's entries, by absolute path. */
interface Shelf {
  readonly entries: Map<string, Entry>
  readonly used: Set<string>
  changed: boolean
}

/** The coarsest tick of a file system's clock. A file written within one could be written again with no change of time. */
const TICK_MS = 2000

const digest = (data: string | Buffer): string => createHash("sha256").update(data).digest("base64url").slice(0, 22)

/** Like git, this counts on the change time, which every write moves and no program can set. */
function stampOf(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file)
    return Math.max(mtimeMs, ctimeMs) < Date.now() - TICK_MS && ctimeMs > 0 ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : undefined
  } catch {
    return undefined
  }
}

function contentOf(file: string): string {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? digest(fs.readFileSync(file)) : "absent"
  } catch {
    return "unreadable"
  }
}

function remembered<K, V>(compute: (key: K) => V): ((key: K) => V) & { readonly known: ReadonlyMap<K, V> } {
  const known = new Map<K, V>()
  return Object.assign((key: K): V => known.get(key) ?? (known.set(key, compute(key)).get(key) as V), { known })
}

const nameOf = (root: string): string => `results-${digest(BUILD_ID + root)}`

/** `readsDisk` is false when the text comes from elsewhere, such as git's index, so that a file's stamp says nothing of it. */
export function openCache(readsDisk: boolean): ResultCache {
  const shelfOf = remembered((root: string): Shelf => {
    const stored = readCached(nameOf(root))
    return { entries: new Map(stored ? JSON.parse(stored.toString()) : []), used: new Set(), changed: false }
  })
  const otherContent = remembered(contentOf)
  const consultedBy = ({ consulted }: FileResult): string => consulted.map(otherContent).join()
  // Files share the objects within their settings, so few are hashed.
  const digestOnce = remembered((value: object) => digest(JSON.stringify(value)))
  // The path is part of an entry's own key.
  const keyOf = ({ path: _path, ...settings }: FileSettings): string =>
    Object.values(settings).map((value) => (typeof value === "object" ? digestOnce(value) : value)).join()

  function slotOf(file: string, given: FileSettings): Slot {
    const shelf = shelfOf(file.slice(0, -given.path.length))
    // The stamp is taken before the file is read, so an edit in between leaves one that matches nothing.
    const [settings, stamp, stored] = [keyOf(given), readsDisk ? stampOf(file) : undefined, shelf.entries.get(file)]
    const entry = stored?.settings === settings && stored.consulted === consultedBy(stored.result) ? stored : undefined
    let content = ""
    const fill = (result: FileResult): void => {
      shelf.entries.set(file, { settings, content, stamp, consulted: consultedBy(result), written: Date.now(), result })
      shelf.changed = true
    }
    shelf.used.add(file)
    return {
      untouched: stamp !== undefined && entry?.stamp === stamp ? entry.result : undefined,
      resultFor: (bytes) => {
        content = digest(bytes)
        if (entry?.content !== content) return undefined
        if (stamp !== undefined) fill(entry.result)
        return entry.result
      },
      fill
    }
  }

  function save(): void {
    for (const [root, { entries, used, changed }] of shelfOf.known) {
      const isKept = ([file, { written }]: [string, Entry]): boolean => used.has(file) || written > Date.now() - UNUSED_FOR_MS
      if (changed) writeCached(nameOf(root), () => Buffer.from(JSON.stringify([...entries].filter(isKept))))
    }
  }

  return { slotOf, save }
}
