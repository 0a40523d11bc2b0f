import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { Finding } from "../../core/finding.ts"
import { isWithin } from "../../core/paths.ts"
import { findRenames } from "../../core/renames.ts"
import { makeOwnRulesLookup, type OwnRulesLookup } from "../../custom-rules/load.ts"
import { scanWithOwnRules } from "../../custom-rules/scan.ts"
import { commitDisk } from "../../platform/commit-disk.ts"
import { Disk, readText } from "../../platform/disk.adapter.ts"
import { MAX_FILE_BYTES } from "../../platform/file-reader.adapter.ts"
import type { FileResult, SettingsLookup } from "../../scan/job.ts"
import { discover } from "../../workspace/discovery.ts"
import { Projects, projectsLayer } from "../../workspace/projects.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { scanFiles } from "../scan-files.ts"
import { makeSettingsLookup, type RuleChoice } from "../settings.ts"

/** The files, and the gate that they set up, on one side of a change. */
export interface Side {
  readonly disk: Disk["Type"]
  readonly projects: Projects["Type"]
  readonly settingsOf: SettingsLookup
  readonly ownRulesIn: OwnRulesLookup
}

export interface Change {
  /** The folders and files of one repository that the run is about. */
  readonly paths: ReadonlyArray<string>
  /** Added, edited and removed, anywhere in that repository. */
  readonly files: ReadonlySet<string>
  readonly before: Side
  readonly after: Side
  /** The name that a file had before the change, which is mostly its own. */
  readonly formerName: (file: string) => string
}

export const isInRun = ({ paths }: Change, file: string): boolean => paths.some((given) => isWithin(given, file))

export const on = <A, E, R>(
  { disk, projects }: Pick<Side, "disk" | "projects">,
  effect: Effect.Effect<A, E, R>
): Effect.Effect<A, E, Exclude<R, Disk | Projects>> =>
  Effect.provide(effect, Context.make(Disk, disk).pipe(Context.add(Projects, projects)))

/** Empty for a file that is not there, or is not text. */
export const textOn = ({ disk }: Pick<Side, "disk">, file: string): Effect.Effect<string> =>
  readText(file, MAX_FILE_BYTES).pipe(
    Effect.match({ onSuccess: ({ text }) => text, onFailure: () => "" }),
    Effect.provideService(Disk, disk)
  )

export const existsOn = ({ disk }: Pick<Side, "disk">, file: string): Effect.Effect<boolean> =>
  Effect.map(disk.kind(file), (kind) => kind === "file")

/** Also a declaration file, or `cart.ts.txt`: a rename to either takes code out of the gate. */
const holdsCode = (file: string): boolean =>
  sourceFiles.matches(file.replace(/\.d(?=\.)/, "")) || sourceFiles.matches(file.replace(/\.[^./\\]*$/, ""))

export const renamesAmong = Effect.fnUntraced(function* (
  files: ReadonlyArray<string>,
  before: Pick<Side, "disk">,
  after: Pick<Side, "disk">
) {
  const onlyOn = Effect.fnUntraced(function* (side: Pick<Side, "disk">, other: Pick<Side, "disk">) {
    const texts = new Map<string, string>()
    for (const file of files)
      if (!(yield* existsOn(other, file)) && (yield* existsOn(side, file))) texts.set(file, yield* textOn(side, file))
    return texts
  })
  const removed = yield* onlyOn(before, after)
  return removed.size === 0 ? new Map<string, string>() : findRenames(removed, yield* onlyOn(after, before))
})

const sideOn = Effect.fnUntraced(function* (disk: Disk["Type"], projects: Projects["Type"], choice: RuleChoice) {
  const lookup = makeOwnRulesLookup()
  const ownRulesIn: OwnRulesLookup = (folder) => on({ disk, projects }, lookup(folder))
  const settingsOf = yield* on({ disk, projects }, makeSettingsLookup({ preset: choice.preset }, ownRulesIn))
  const side: Side = { disk, projects, ownRulesIn, settingsOf: (file) => on({ disk, projects }, settingsOf(file)) }
  return side
})

/** The change that leads from a commit to the files being judged. */
export const changeSince = Effect.fnUntraced(function* (
  top: string,
  commit: string,
  { paths, files }: Pick<Change, "paths" | "files">,
  choice: RuleChoice
) {
  const after = yield* sideOn(yield* Disk, yield* Projects, choice)
  const disk = yield* commitDisk(top, commit, files, holdsCode)
  const { configFile } = after.projects
  // A config that is named outright and has no past is nobody's change to the gate.
  const projects =
    configFile !== undefined && !(yield* existsOn({ disk }, configFile))
      ? after.projects
      : yield* Effect.provideService(Effect.provide(Projects, projectsLayer(configFile)), Disk, disk)
  const before = yield* sideOn(disk, projects, choice)
  const renames = yield* renamesAmong([...files].filter(holdsCode), before, after)
  const change: Change = { paths, files, before, after, formerName: (file) => renames.get(file) ?? file }
  return change
})

/** Those of the files that the gate looked at, or would have, before the change. */
export const gatedBefore = Effect.fnUntraced(function* (change: Change, given: Iterable<string>) {
  const { before, after, formerName } = change
  const present = yield* Effect.filter(given, (file) =>
    isInRun(change, file) ? existsOn(after, file) : Effect.succeed(false)
  )
  const stayed = present.filter((file) => formerName(file) === file)
  const renamed = present.filter((file) => formerName(file) !== file)
  const gated = new Set([
    ...(yield* on({ ...before, disk: after.disk }, discover(stayed, sourceFiles))).files,
    ...(yield* on(before, discover(renamed.map(formerName), sourceFiles))).files
  ])
  return present.filter((file) => gated.has(formerName(file)))
})

/** The earlier gate's settings for a file of today. A new name or a new Effect may be the very fix that a rule asks for. */
export const settingsBefore =
  ({ before, after, formerName }: Change): SettingsLookup =>
  (file) =>
    Effect.gen(function* () {
      const [was, now] = [yield* before.settingsOf(formerName(file)), yield* after.settingsOf(file)]
      const versions = yield* Effect.forEach([before, after], ({ projects }) =>
        Effect.map(projects.of(path.dirname(file)), ({ config }) => config.value.effectVersion)
      )
      return {
        ...was,
        path: formerName(file) === file ? was.path : now.path,
        version:
          versions[0] !== undefined && versions[0] !== versions[1] && was.version !== "unknown"
            ? was.version
            : now.version
      }
    })

export const resultsOn = Effect.fnUntraced(function* (side: Side, files: ReadonlyArray<string>) {
  if (files.length === 0) return new Map<string, FileResult>()
  const { settingsOf } = yield* on(side, scanWithOwnRules(files, side.settingsOf, side.ownRulesIn))
  return (yield* on(side, scanFiles(files, { settingsOf, cache: false, onProgress: () => Effect.void }))).results
})

/** What a gate finds in the files on its disk, before any baseline has its say. */
export const findingsOn = Effect.fnUntraced(function* (side: Side, files: ReadonlyArray<string>) {
  const findings: Array<Finding> = [...(yield* resultsOn(side, files)).values()].flatMap((result) => result.findings)
  return findings.filter(({ advisory }) => !advisory)
})

/** The earlier gate, set to judge the files of today. */
export const earlierGate = (change: Change): Side => ({
  ...change.before,
  disk: change.after.disk,
  settingsOf: settingsBefore(change)
})
