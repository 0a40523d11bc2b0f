// The cache's file: three lines of JSON. A run in which nothing has changed reads only the first.
import * as path from "node:path"
import { type FileResult, noFindings } from "../../scan/job.ts"
import type { Dependency } from "../../semantic/modules/dependencies.ts"
import type { Answers } from "./changes.ts"
import type { Observation } from "./inputs.ts"
import { ABSENT, folderStampIn } from "./stamps.adapter.ts"

export interface Entry {
  readonly settings: string
  readonly content: string
  readonly stamp: string | undefined
  readonly written: number
  /** Its `dependencies` are kept in the graph. */
  readonly result: FileResult
}

export interface Graph extends Answers {
  readonly dependents: Map<string, ReadonlyArray<Dependency>>
}

/** What shows that every observation still holds. */
export interface Signs {
  readonly stamps: ReadonlyArray<readonly [path: string, stamp: string | null]>
  /** Names that a folder lacked when it had this stamp. */
  readonly gaps: ReadonlyArray<readonly [folder: string, stamp: string, names: ReadonlyArray<string>]>
}

export interface Stored {
  readonly entries: Map<string, Entry>
  readonly signs: Signs
  readonly observations: () => ReadonlyArray<Observation>
  readonly graph: () => Graph
}

/** Most results say only whether their file is in scope. */
type Row = [file: string, settings: number, content: string, stamp: string | null, written: number, FileResult | 0 | 1]

const PLAIN = [noFindings(false), noFindings(true)] as const

const isPlain = ({ findings, unreadLines, inferredRole }: FileResult): boolean =>
  findings.length === 0 && unreadLines.length === 0 && inferredRole === undefined

/** Numbers each distinct value, in the order of its keys. */
function numbering<A>(): { readonly ids: ReadonlyMap<A, number>; readonly idOf: (value: A) => number } {
  const ids = new Map<A, number>()
  return { ids, idOf: (value) => ids.get(value) ?? ids.set(value, ids.size).size - 1 }
}

function signsOf(observations: ReadonlyArray<Observation>): Signs {
  const stamps = new Map<string, string | null>()
  const gaps = new Map<string, [string, string, Array<string>]>()
  for (const [, file, stamp] of observations) {
    const folderStamp = folderStampIn(stamp)
    if (folderStamp === undefined) stamps.set(file, stamps.has(file) && stamps.get(file) !== stamp ? null : stamp)
    else {
      const [folder, name] = [path.dirname(file), path.basename(file)]
      const key = `${folderStamp} ${folder}`
      if (!gaps.get(key)?.[2].push(name)) gaps.set(key, [folder, folderStamp, [name]])
    }
  }
  return { stamps: [...stamps], gaps: [...gaps.values()] }
}

export const signsHold = ({ stamps, gaps }: Signs, stampNow: (file: string) => string | undefined): boolean =>
  stamps.every((sign) => stampNow(sign[0]) === sign[1]) &&
  gaps.every(
    ([folder, stamp, names]) =>
      stampNow(folder) === stamp || names.every((name) => stampNow(path.join(folder, name)) === ABSENT)
  )

export function parseStored(bytes: Buffer | undefined): Stored {
  const first = bytes?.indexOf("\n") ?? 0
  const second = bytes?.indexOf("\n", first + 1) ?? 0
  const line = <A>(start: number, end: number | undefined, empty: A): A =>
    bytes ? JSON.parse(bytes.toString("utf8", start, end)) : empty

  const [settings, rows, signs] = line<[Array<string>, Array<Row>, Signs]>(0, first, [[], [], signsOf([])])
  const entries = new Map<string, Entry>()
  for (const row of rows) {
    const result = typeof row[5] === "number" ? PLAIN[row[5]] : row[5]
    const [content, stamp, written] = [row[2], row[3] ?? undefined, row[4]]
    entries.set(row[0], { settings: settings[row[1]] as string, content, stamp, written, result })
  }

  function graph(): Graph {
    type Line = [[], [], Array<Dependency>, Array<[string, Array<number>]>]
    const [exports, parts, all, dependents] = line<Line>(second, undefined, [[], [], [], []])
    return {
      exports: new Map(exports),
      parts: new Map(parts),
      dependents: new Map(dependents.map(([file, ids]) => [file, ids.map((id) => all[id] as Dependency)]))
    }
  }
  return { entries, signs, observations: () => line(first, second, []), graph }
}

export function printStored(
  entries: ReadonlyMap<string, Entry>,
  observations: ReadonlyArray<Observation>,
  { exports, parts, dependents }: Graph
): Buffer {
  const [settings, dependencies] = [numbering<string>(), numbering<Dependency>()]
  const rows = Array.from(entries, ([file, { result, ...entry }]): Row => {
    const short = isPlain(result) ? (result.inScope ? 1 : 0) : result
    return [file, settings.idOf(entry.settings), entry.content, entry.stamp ?? null, entry.written, short]
  })
  const lists = [...dependents].flatMap(([file, list]) =>
    entries.has(file) ? [[file, list.map(dependencies.idOf)]] : []
  )
  const lines = [
    [[...settings.ids.keys()], rows, signsOf(observations)],
    observations,
    [[...exports], [...parts].filter(([one]) => dependencies.ids.has(one)), [...dependencies.ids.keys()], lists]
  ]
  return Buffer.from(lines.map((one) => JSON.stringify(one)).join("\n"))
}
