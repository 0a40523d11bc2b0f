import * as path from "node:path"
import { cached, once } from "../../core/cached.ts"
import { BUILD_ID } from "../../platform/build.ts"
import { readCached, UNUSED_FOR_MS, writeCached } from "../../platform/cache-folder.adapter.ts"
import { workingTreeReader } from "../../platform/file-reader.adapter.ts"
import type { FileResult, FileSettings } from "../../scan/job.ts"
import { brokenBy } from "./changes.ts"
import { answerOf, type Inputs, type Observation } from "./inputs.ts"
import { digest, folderStampIn, stampOf, stampOrGap } from "./stamps.adapter.ts"
import { parseStored, printStored, signsHold } from "./stored.ts"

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
  /** Takes what the scans behind the new results read of other files. */
  readonly note: (inputs: Inputs) => void
  readonly save: () => void
}

/** The results of earlier runs on the working tree of the project at `root`, less those that other files have outdated. */
export function openCache(root: string): ResultCache {
  const name = `results-${digest(BUILD_ID + root)}`
  const stored = parseStored(readCached(name))
  const { entries } = stored
  const keyOf = (one: Observation): string => `${one[0]} ${one[1]}`
  const observed = once(() => new Map(stored.observations().map((one) => [keyOf(one), one])))
  const graphOf = once(stored.graph)
  const [used, stampNow] = [new Set<string>(), cached(stampOf)]
  let [isChanged, isTorn] = [false, false]

  function hasChanged([read, file, stamp, answer]: Observation): boolean {
    const folderStamp = folderStampIn(stamp)
    if (folderStamp === undefined ? stampNow(file) === stamp : stampNow(path.dirname(file)) === folderStamp)
      return false
    const now: Observation = [read, file, stampOrGap(file, stampNow), answerOf(workingTreeReader[read](file))]
    observed().set(keyOf(now), now)
    isChanged ||= now[2] !== stamp || now[3] !== answer
    return now[3] !== answer
  }
  const changed = signsHold(stored.signs, stampNow) ? [] : [...observed().values()].filter(hasChanged)
  if (changed.length > 0) {
    const broken = brokenBy(changed, graphOf())
    for (const [file, list] of graphOf().dependents) if (list.some((one) => broken.has(one))) entries.delete(file)
  }

  // Files share the objects within their settings, so few are hashed. The path is the entry's own key.
  const digestOnce = cached((value: object) => digest(JSON.stringify(value)))
  function settingsKey(settings: FileSettings): string {
    let key = ""
    for (const name in settings) {
      const value = settings[name as keyof FileSettings]
      if (name !== "path") key += `${typeof value === "object" ? digestOnce(value) : value},`
    }
    return key
  }

  function slotOf(file: string, given: FileSettings): Slot {
    // The stamp is taken before the file is read, so an edit in between leaves one that matches nothing.
    const [settings, stamp, found] = [settingsKey(given), stampNow(file), entries.get(file)]
    const entry = found?.settings === settings ? found : undefined
    let content = ""
    const store = (result: FileResult): void => {
      entries.set(file, { settings, content, stamp, written: Date.now(), result })
      isChanged = true
    }
    used.add(file)
    return {
      untouched: stamp !== undefined && entry?.stamp === stamp ? entry.result : undefined,
      resultFor: (bytes) => {
        content = digest(bytes)
        if (entry?.content !== content) return undefined
        if (stamp !== undefined) store(entry.result)
        return entry.result
      },
      fill: (result) => {
        graphOf().dependents.set(file, result.dependencies)
        store({ ...result, dependencies: [] })
      }
    }
  }

  function note(inputs: Inputs): void {
    for (const one of inputs.observations) {
      // A file that changed while we ran has shown two faces, and there is no telling which results saw which.
      isTorn ||= (observed().get(keyOf(one))?.[3] ?? one[3]) !== one[3]
      observed().set(keyOf(one), one)
    }
    for (const [file, exports] of inputs.exports) graphOf().exports.set(file, exports)
    for (const [dependency, answer] of inputs.parts) graphOf().parts.set(dependency, answer)
  }

  function save(): void {
    if (!isChanged || isTorn) return
    for (const [file, { written }] of entries)
      if (!used.has(file) && written < Date.now() - UNUSED_FOR_MS) entries.delete(file)
    writeCached(name, () => printStored(entries, [...observed().values()], graphOf()))
  }

  return { slotOf, note, save }
}
