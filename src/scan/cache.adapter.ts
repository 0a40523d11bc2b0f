import { createHash } from "node:crypto"
import * as fs from "node:fs"
import { BUILD_ID } from "../launch/build.ts"
import { readCached, UNUSED_FOR_MS, writeCached } from "../launch/cache-folder.adapter.ts"
import type { FileResult, FileSettings } from "./job.ts"

/** A file's place in the cache, for its present bytes and settings. */
export interface Slot {
  readonly result: FileResult | undefined
  readonly fill: (result: FileResult) => void
}

export interface ResultCache {
  readonly slotOf: (file: string, bytes: Buffer, settings: FileSettings) => Slot
  readonly save: () => void
}

interface Entry {
  readonly key: string
  readonly result: FileResult
  /** The state of each other file that a codemod looked at, to say whether it applies. */
  readonly consulted: ReadonlyArray<string>
  readonly written: number
}

/** One project's entries, by absolute path. */
interface Shelf {
  readonly entries: Map<string, Entry>
  readonly used: Set<string>
  changed: boolean
}

const digest = (text: string, bytes: Buffer | string = ""): string => createHash("sha256").update(text).update(bytes).digest("base64url").slice(0, 27)

function stateOf(file: string): string {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? digest("", fs.readFileSync(file)) : "absent"
  } catch {
    return "unreadable"
  }
}

const nameOf = (root: string): string => `results-${digest(root)}`

/** Results by content: a file's size and times play no part, so no edit can pass for the text that it replaced. */
export function openCache(): ResultCache {
  const shelves = new Map<string, Shelf>()
  const states = new Map<string, string>()

  function shelfOf(root: string): Shelf {
    const stored = shelves.has(root) ? undefined : readCached(nameOf(root))
    const shelf = shelves.get(root) ?? { entries: new Map(stored ? JSON.parse(stored.toString()) : []), used: new Set(), changed: false }
    shelves.set(root, shelf)
    return shelf
  }

  const statesOf = ({ consulted }: FileResult): Array<string> =>
    consulted.map((file) => states.get(file) ?? (states.set(file, stateOf(file)).get(file) as string))

  return {
    slotOf: (file, bytes, settings) => {
      const shelf = shelfOf(file.slice(0, -settings.path.length))
      const key = digest(BUILD_ID + JSON.stringify(settings), bytes)
      const entry = shelf.entries.get(file)
      shelf.used.add(file)
      return {
        result: entry?.key === key && statesOf(entry.result).join() === entry.consulted.join() ? entry.result : undefined,
        fill: (result) => {
          shelf.entries.set(file, { key, result, consulted: statesOf(result), written: Date.now() })
          shelf.changed = true
        }
      }
    },
    save: () => {
      for (const [root, { entries, used, changed }] of shelves) {
        const kept = [...entries].filter(([file, { written }]) => used.has(file) || written > Date.now() - UNUSED_FOR_MS)
        if (changed) writeCached(nameOf(root), () => Buffer.from(JSON.stringify(kept)))
      }
    }
  }
}
