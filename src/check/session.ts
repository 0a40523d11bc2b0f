// Checks one text at a time as the gate would, for the front ends that stay alive: the language server and the plugins.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { readBaseline } from "../baseline/file.ts"
import type { Extent } from "../core/edit.ts"
import { FileError } from "../core/errors.ts"
import type { Finding } from "../core/finding.ts"
import { memoized } from "../core/memoized.ts"
import { makeOwnRulesLookup, type OwnRules } from "../custom-rules/load.ts"
import { matchOwnRules } from "../custom-rules/match.ts"
import { Disk, tooLarge } from "../platform/disk.adapter.ts"
import { MAX_FILE_BYTES, UNREADABLE } from "../platform/file-reader.adapter.ts"
import { Git, GitLive } from "../platform/git.adapter.ts"
import { diskWithTexts, observeFiles } from "../platform/observed-files.adapter.ts"
import { ruleDocs } from "../rules/catalog.ts"
import type { RuleDoc } from "../rules/definition.ts"
import { analyse, type Analysis } from "../scan/analyse.ts"
import type { FileResult, FileSettings, Job } from "../scan/job.ts"
import { resultByImports } from "../scan/prefilter/imports.ts"
import { makeProject } from "../semantic/project.ts"
import { linesOf } from "../syntax/lines.ts"
import { discover } from "../workspace/discovery.ts"
import { Projects, projectsLayer } from "../workspace/projects.ts"
import { sourceFiles } from "../workspace/sources.ts"
import { compareWith } from "./baseline-compare.ts"
import { checkDocs } from "./docs.ts"
import { findingsOf } from "./scan-text.ts"
import { makeSessionCache } from "./session-cache.adapter.ts"
import { makeSettingsLookup, type RuleChoice } from "./settings.ts"

export interface SessionOptions extends RuleChoice {
  /** Absolute. It then applies to every file. */
  readonly configFile?: string | undefined
  /** Use and keep results across processes. Only for a session that has no buffers, and ends before any file changes. */
  readonly cache?: boolean
}

/** A finding whose codemod has not been asked. That costs as much as finding it, and is seldom wanted. */
export interface OpenFinding extends Omit<Finding, "fix"> {
  readonly extent: Extent
  /** Of its match in the analysis. */
  readonly index: number
}

/** One text of a file, and the verdict on it. */
export interface Checked {
  readonly job: Job
  /** Made at most once. Findings that come from the cache need none until a fix is asked for. */
  readonly analysis: () => Analysis
  /** Those that the baseline does not accept, in order of position. */
  readonly findings: ReadonlyArray<OpenFinding>
  readonly ownRules: OwnRules | undefined
}

export const docOf = ({ ownRules }: Checked, rule: string): RuleDoc | undefined =>
  ownRules?.byId.get(rule) ?? ruleDocs.get(rule)

/** All that is worked out from configs, manifests, own rules and baselines. It lasts until one of those changes. */
const loadSetup = Effect.fnUntraced(function* (options: SessionOptions) {
  const projects = yield* Effect.provide(Projects, projectsLayer(options.configFile))
  const services = Context.add(yield* Effect.context<Disk | Git>(), Projects, projects)
  const ownRulesIn = makeOwnRulesLookup()
  const settingsOf = yield* Effect.provide(makeSettingsLookup(options, ownRulesIn), services)
  return { projects, services, ownRulesIn, settingsOf, baselineOf: memoized(readBaseline) }
})

type Setup = Effect.Effect.Success<ReturnType<typeof loadSetup>>

const restricted = (settings: FileSettings, only: ReadonlySet<string>): FileSettings => ({
  ...settings,
  severities: Object.fromEntries(Object.entries(settings.severities).filter(([id]) => only.has(id)))
})

/** Looking for changes on the disk may take this share of a busy session's time. */
const REFRESH_SHARE = 0.05

export function makeSession(options: SessionOptions = {}) {
  const buffers = new Map<string, string>()
  const [setupFiles, codeFiles] = [observeFiles(buffers), observeFiles(buffers)]
  const cache = options.cache ? makeSessionCache() : undefined
  const project = cache?.project ?? makeProject(codeFiles.reader)
  /** The findings of files that were scanned only to tell whether a baselined finding has left them. */
  const elsewhere = new Map<string, Pick<FileResult, "findings">>()
  let setup: Setup | undefined
  let nextRefresh = 0

  const currentSetup = Effect.suspend(() =>
    setup
      ? Effect.succeed(setup)
      : loadSetup(options).pipe(
          Effect.map((loaded) => (setup = loaded)),
          Effect.provideService(Disk, setupFiles.disk),
          Effect.provide(GitLive)
        )
  )

  const withSetup = <A, E>(use: (setup: Setup) => Effect.Effect<A, E, Disk | Git | Projects>) =>
    Effect.flatMap(currentSetup, (loaded) => Effect.provide(use(loaded), loaded.services))

  /** Drops what rests on files that have changed, and tells whether there were any. */
  function forgetChanged(among?: ReadonlyArray<string>): boolean {
    const isSetupStale = setupFiles.takeChanges(among).length > 0
    const changes = codeFiles.takeChanges(among)
    if (isSetupStale) setup = undefined
    // Anything but an edit to code can change where an import leads.
    if (changes.some(({ file, isEdit }) => !isEdit || !sourceFiles.matches(file))) project.forget()
    else for (const { file } of changes) project.forget(file)
    const hasChanged = isSetupStale || changes.length > 0
    if (hasChanged) elsewhere.clear()
    return hasChanged
  }

  const scan = Effect.fnUntraced(function* (loaded: Setup, file: string, text: string, only?: ReadonlySet<string>) {
    if (text.length > MAX_FILE_BYTES / 3 && Buffer.byteLength(text) > MAX_FILE_BYTES)
      return yield* tooLarge(file, MAX_FILE_BYTES)
    const [all, ownRules] = [yield* loaded.settingsOf(file), yield* loaded.ownRulesIn(path.dirname(file))]
    const settings = only ? restricted(all, only) : all
    const plain: Job = { file, text, settings, project }
    const runsOwn = ownRules && settings.ownRuleIds.some((id) => Object.hasOwn(settings.severities, id))
    const [ownMatches = []] = runsOwn ? yield* matchOwnRules(ownRules, [plain]) : []
    const job = ownMatches.length > 0 ? { ...plain, settings: { ...settings, ownMatches } } : plain
    let analysed: Analysis | undefined
    const analysis = (): Analysis => (analysed ??= analyse(job))
    const scanAnew = () => {
      const cleared = resultByImports(job, project)
      if (cleared) return cleared
      const { model, matches, refused } = analysis()
      return { findings: findingsOf(job, matches, []), dependencies: model.dependencies(), ...(refused && { refused }) }
    }
    const { findings, refused } = cache ? cache.resultOf(job, scanAnew) : scanAnew()
    if (refused !== undefined) return yield* new FileError({ file, reason: refused })
    return { job, analysis, ownRules, findings }
  })

  const scanOthers = Effect.fnUntraced(function* (loaded: Setup, files: ReadonlyArray<string>) {
    for (const file of files.filter((one) => !elsewhere.has(one))) {
      const text = codeFiles.reader.text(file)
      if (text === undefined || text === UNREADABLE) continue
      yield* Effect.ignore(Effect.map(scan(loaded, file, text), ({ findings }) => elsewhere.set(file, { findings })))
    }
    const wanted = new Set(files)
    return { results: new Map([...elsewhere].filter(([file]) => wanted.has(file))) }
  })

  /** Whether a run that named this file would scan it. The file need not exist. */
  const isScanned = (file: string): Effect.Effect<boolean, FileError, Disk | Git | Projects> =>
    discover([file], sourceFiles).pipe(
      Effect.map(({ files }) => files.length > 0),
      Effect.catchTag("UsageError", () => Effect.succeed(false)),
      Effect.updateService(Disk, (disk) =>
        Disk.of({ ...disk, kind: (other) => (other === file ? Effect.succeed("file") : disk.kind(other)) })
      )
    )

  const check = Effect.fnUntraced(function* (loaded: Setup, file: string, text: string, only?: ReadonlySet<string>) {
    if (!(yield* isScanned(file))) return undefined
    const { findings, ...scanned } = yield* scan(loaded, file, text, only)
    const baseline = yield* loaded.baselineOf((yield* loaded.projects.of(path.dirname(file))).root)
    const compared = yield* compareWith(baseline, findings, {
      results: new Map([[file, { findings }]]),
      settingsOf: loaded.settingsOf,
      scan: (files) => scanOthers(loaded, files)
    })
    const lines = findings.length > 0 ? linesOf(text) : undefined
    const offsetOf = (line: number, column: number): number => (lines?.startOf(line) ?? 0) + column - 1
    const fresh = compared.findings.flatMap(({ finding, acceptedAs }, index) => {
      const extent = {
        start: offsetOf(finding.line, finding.column),
        end: offsetOf(finding.endLine, finding.endColumn)
      }
      return acceptedAs ? [] : { ...finding, extent, index }
    })
    const checked: Checked = { ...scanned, findings: fresh }
    return checked
  })

  function refresh(): boolean {
    const start = performance.now()
    const hasChanged = forgetChanged()
    nextRefresh = start + (performance.now() - start) / REFRESH_SHARE
    return hasChanged
  }

  return {
    /** Undefined for a file that no run looks at. With `only`, other rules are not run. It never waits. */
    check: (file: string, text: string, only?: ReadonlySet<string>) =>
      sourceFiles.matches(file) && !file.split(path.sep).includes("node_modules")
        ? withSetup((loaded) => check(loaded, file, text, only))
        : Effect.succeed(undefined),

    /** The tree is kept for the check that follows. */
    parses: (file: string, text: string): boolean => project.astOf(file, text) !== undefined,

    /** The drift of the docs among these files, and of the docs that are anchored to the others. */
    checkDocs: (paths: ReadonlyArray<string>) =>
      withSetup(({ settingsOf }) =>
        Effect.provideService(
          checkDocs({ paths }, (file) => Effect.provideService(settingsOf(file), Disk, setupFiles.disk)),
          Disk,
          diskWithTexts(buffers)
        )
      ),

    /** Gives a file unsaved text, or with none returns it to the disk. Tells whether other files' findings may change. */
    setBuffer(file: string, text: string | undefined): boolean {
      if (text === undefined) buffers.delete(file)
      else buffers.set(file, text)
      return forgetChanged([file])
    },

    /** Catches up with the disk, and tells whether anything that was read has changed. */
    refresh,

    /** The same, unless that was done too lately for what it costs. */
    refreshIfDue: (): boolean => performance.now() >= nextRefresh && refresh()
  }
}

export type Session = ReturnType<typeof makeSession>
