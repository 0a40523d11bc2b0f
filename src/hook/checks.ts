import * as Effect from "effect/Effect"
import * as path from "node:path"
import { type GateOptions, runGate } from "../check/gate.ts"
import { ancestry, isWithin } from "../core/paths.ts"
import { Disk, hasEntry } from "../platform/disk.adapter.ts"
import type { Report } from "../report/report.ts"
import { repositoryOf } from "../workspace/changes.ts"
import { CONFIG_FILE } from "../workspace/config.ts"
import { Projects } from "../workspace/projects.ts"
import { sourceFiles } from "../workspace/sources.ts"
import { isGitIgnored } from "./git-ignored.ts"

/** What the hook's command line may say about a run. */
export type CheckOptions = Partial<Pick<GateOptions, "preset" | "only" | "cache">>

const holding = (name: string, folders: ReadonlyArray<string>): Effect.Effect<Array<string>, never, Disk> =>
  Effect.flatMap(Disk, (disk) => Effect.filter(folders, (folder) => hasEntry(disk, folder, name)))

/** An agent may have moved to any folder of its project, so this is the outermost config's, up to the repository's top. */
const rootOf = Effect.fnUntraced(function* (given: string) {
  const folder = yield* (yield* Disk).realPath(given)
  const top = yield* repositoryOf(folder)
  const configured = yield* holding(
    CONFIG_FILE,
    ancestry(folder).filter((outer) => top === undefined || isWithin(top, outer))
  )
  return configured.at(-1) ?? top ?? (yield* (yield* Projects).of(folder)).root
})

/** The rules on the files that a tool wrote. Docs wait for the stop, since the agent may be about to update them. */
export const checkEdited = Effect.fnUntraced(function* (
  folders: ReadonlyArray<string>,
  given: ReadonlyArray<string>,
  options: CheckOptions
) {
  const disk = yield* Disk
  const roots = yield* Effect.forEach(folders, rootOf)
  const paths: Array<string> = []
  for (const named of given.filter(sourceFiles.matches).map((file) => path.resolve(file))) {
    if ((yield* disk.kind(named)) !== "file") continue
    const file = path.join(yield* disk.realPath(path.dirname(named)), path.basename(named))
    // A scratch file elsewhere is none of our business, unless its own project uses efflint.
    const isOurs = roots.length === 0 || roots.some((root) => isWithin(root, file))
    if (isOurs || (yield* holding(CONFIG_FILE, ancestry(path.dirname(file)))).length > 0) paths.push(file)
  }
  if (paths.length === 0) return undefined

  const report: Report = yield* runGate({ ...options, paths, cache: false })
  const mentioned = new Set([...report.findings, ...report.skipped].map(({ file }) => file))
  const ignored = new Set(yield* Effect.filter(mentioned, isGitIgnored))
  const isKept = ({ file }: { readonly file: string }): boolean => !ignored.has(file)
  return { ...report, findings: report.findings.filter(isKept), skipped: report.skipped.filter(isKept) }
})

/** The rules and the docs, on everything that differs from the last commit. Outside git, that is everything. */
export const checkChanged = Effect.fnUntraced(function* (folders: ReadonlyArray<string>, options: CheckOptions) {
  const paths = [...new Set(yield* Effect.forEach(folders.length > 0 ? folders : [process.cwd()], rootOf))]
  return yield* runGate({ cache: true, ...options, paths, changes: "uncommitted", drift: true })
})
