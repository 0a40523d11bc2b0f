import { cached } from "../../core/cached.ts"
import { BUILD_ID } from "../../platform/build.ts"
import { readCached, UNUSED_FOR_MS, writeCached } from "../../platform/cache-folder.adapter.ts"
import { workingTreeReader } from "../../platform/file-reader.adapter.ts"
import type { FileResult, FileSettings } from "../../scan/job.ts"
import type { Dependency } from "../../semantic/modules/dependencies.ts"
import { type Answers, brokenBy } from "./changes.ts"
import { answerOf, type Inputs, type Observation } from "./inputs.ts"
import { digest, stampOf } from "./stamps.adapter.ts"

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

interface Entry {
  readonly settings: string
  readonly content: string
  readonly stamp: string | undefined
  readonly written: number
  /** Its `dependencies` are kept in the graph. */
  readonly result: FileResult
}

/** The second part of the stored file, which is read only once something has changed. */
interface Graph extends Answers {
  readonly dependents: Map<string, ReadonlyArray<Dependency>>
}

function parseGraph(json: string | undefined): Graph {
  const [exports = [], declarations = [], all = [], dependents = []]: [
    []?,
    []?,
    Array<Dependency>?,
    Array<[string, Array<number>]>?
  ] = json === undefined ? [] : JSON.parse(json)
  return {
    exports: new Map(exports),
    declarations: new Map(declarations),
    dependents: new Map(dependents.map(([file, ids]) => [file, ids.map((id) => all[id] as Dependency)]))
  }
}

function printGraph({ exports, declarations, dependents }: Graph, isKept: (file: string) => boolean): string {
  const ids = new Map<Dependency, number>()
  const idOf = (dependency: Dependency): number => ids.get(dependency) ?? ids.set(dependency, ids.size).size - 1
  const lists = [...dependents].flatMap(([file, list]) => (isKept(file) ? [[file, list.map(idOf)]] : []))
  return JSON.stringify([[...exports], [...declarations].filter(([one]) => ids.has(one)), [...ids.keys()], lists])
}

/** The results of earlier runs on the working tree of the project at `root`, less those that other files have outdated. */
export function openCache(root: string): ResultCache {
  const name = `results-${digest(BUILD_ID + root)}`
  const stored = readCached(name)
  const cut = stored?.indexOf("\n")
  const [storedEntries = [], storedObservations = []]: [Array<[string, Entry]>?, Array<Observation>?] = stored
    ? JSON.parse(stored.toString("utf8", 0, cut))
    : []
  const entries = new Map(storedEntries)
  const keyOf = ([read, path]: Observation): string => `${read} ${path}`
  let observations: Map<string, Observation> | undefined
  const observed = (): Map<string, Observation> =>
    (observations ??= new Map(storedObservations.map((one) => [keyOf(one), one])))
  let graph: Graph | undefined
  const graphOf = (): Graph => (graph ??= parseGraph(stored?.toString("utf8", cut)))
  const [used, stampNow] = [new Set<string>(), cached(stampOf)]
  let [isChanged, isTorn] = [false, false]

  const changed = storedObservations.filter(([read, path, stamp, answer]) => {
    if (stampNow(path) === stamp) return false
    const now: Observation = [read, path, stampNow(path) ?? null, answerOf(workingTreeReader[read](path))]
    observed().set(keyOf(now), now)
    isChanged ||= now[2] !== stamp || now[3] !== answer
    return now[3] !== answer
  })
  if (changed.length > 0) {
    const broken = brokenBy(changed, graphOf())
    for (const [file, list] of graphOf().dependents) if (list.some((one) => broken.has(one))) entries.delete(file)
  }

  // Files share the objects within their settings, so few are hashed. The path is the entry's own key.
  const digestOnce = cached((value: object) => digest(JSON.stringify(value)))
  const settingsKey = ({ path: _path, ...settings }: FileSettings): string =>
    Object.values(settings)
      .map((value) => (typeof value === "object" ? digestOnce(value) : value))
      .join()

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
    for (const [dependency, answer] of inputs.declarations) graphOf().declarations.set(dependency, answer)
  }

  function save(): void {
    if (!isChanged || isTorn) return
    for (const [file, { written }] of entries)
      if (!used.has(file) && written < Date.now() - UNUSED_FOR_MS) entries.delete(file)
    const first = (): string => JSON.stringify([[...entries], [...observed().values()]])
    writeCached(name, () => Buffer.from(`${first()}\n${printGraph(graphOf(), (file) => entries.has(file))}`))
  }

  return { slotOf, note, save }
}
