import * as Effect from "effect/Effect"
import * as path from "node:path"
import { type FileError, UsageError } from "../core/errors.ts"
import { groupBy } from "../core/group-by.ts"
import { ancestry, compareText, isWithin, relativePath } from "../core/paths.ts"
import type { Change } from "../fix/draft.ts"
import { patch } from "../fix/patch.ts"
import { Disk, hasEntry, readTextIfExists } from "../platform/disk.adapter.ts"
import { askGit, records } from "../platform/git.adapter.ts"
import { physicalPath, repositoryOf } from "../workspace/changes.ts"
import { missingPath } from "../workspace/missing-path.ts"
import { formatSources } from "./formatting.ts"
import { LEDGER_FILE, ledgerBytes } from "./ledger.ts"
import { type ManualItem, type Plan, planWorkspace } from "./plan.ts"
import { removeFile } from "./remove.adapter.ts"
import { workspaceRootOf } from "./workspace.ts"

export interface MigrateOptions {
  /** Absolute. */
  readonly paths: ReadonlyArray<string>
  /** The folder that the report's paths start from. */
  readonly cwd: string
  readonly dryRun: boolean
  /** Go ahead though git shows uncommitted changes. */
  readonly allowDirty: boolean
  /** Run the project's formatter on the files that were written. */
  readonly formatter: boolean
  readonly onProgress?: (verb: string, done: number, total: number) => Effect.Effect<void>
}

/** What `--format json` prints. */
export interface MigrationReport {
  readonly version: 1
  readonly dryRun: boolean
  /** The files that were written, or would be. */
  readonly changed: ReadonlyArray<string>
  readonly manual: ReadonlyArray<ManualItem>
  /** Files that could not be read or written. Their packages stay on Effect 3. */
  readonly failed: ReadonlyArray<{ readonly file: string; readonly reason: string }>
  /** Files that were migrated, and on which the project's formatter failed. */
  readonly unformatted: ReadonlyArray<{ readonly file: string; readonly reason: string }>
  /** For each package that stays on Effect 3, one of its files that is yet to be migrated. */
  readonly waiting: ReadonlyArray<string>
  /** The commands to run next. */
  readonly next: ReadonlyArray<string>
  /** In a dry run, the changes as a patch for `git apply`. */
  readonly patch?: string
}

export interface Migrated {
  readonly report: MigrationReport
  /** The patch, in each file's own encoding. Empty unless this is a dry run. */
  readonly patch: Buffer
  readonly exitCode: 0 | 1 | 2
}

const refuseIfDirty = Effect.fnUntraced(function* ({ root }: Plan) {
  const status = yield* askGit(root, ["status", "--porcelain", "-z", "--no-renames", "--", "."])
  const dirty = records(status ?? "").filter((entry) => !/^\?\? (?:.*\/)?node_modules\/?$/.test(entry))
  if (dirty.length === 0) return
  const files = `${dirty[0]?.slice(3)}${dirty.length > 1 ? ` and ${dirty.length - 1} more` : ""}`
  const message = `git shows uncommitted changes (${files}). Commit or stash them, so that the migration can be reviewed and undone, or pass --allow-dirty.`
  return yield* new UsageError({ message })
})

/** Ledgers first and manifests last: wherever this stops, the next run knows which files are done. */
const write = Effect.fnUntraced(function* (plan: Plan) {
  const disk = yield* Disk
  const [written, failures] = [[] as Array<string>, [] as Array<FileError>]
  const writeAll = (changes: ReadonlyArray<Change>): Effect.Effect<void> =>
    Effect.forEach(
      changes,
      ({ file, before, after }) =>
        Effect.match(disk.write(file, after, { expected: before }), {
          onFailure: (error) => failures.push(error),
          onSuccess: () => written.push(file)
        }),
      { concurrency: 1, discard: true }
    )
  const writeLedgers = Effect.fnUntraced(function* () {
    for (const [folder, originals] of plan.ledgers) {
      if (!plan.sources.some(({ file }) => originals.has(file))) continue
      const kept = [...originals].filter(([file]) => !failures.some((failure) => failure.file === file))
      yield* disk.write(path.join(folder, LEDGER_FILE), ledgerBytes(folder, new Map(kept)))
    }
  })

  yield* writeLedgers()
  yield* writeAll(plan.sources)
  if (failures.length > 0) yield* writeLedgers()
  for (const change of plan.manifests) if (failures.length === 0) yield* writeAll([change])
  if (failures.length === 0) for (const folder of plan.finished) yield* removeFile(path.join(folder, LEDGER_FILE))
  return { written, failures }
})

/** A patch that migrates part of a package must bring its ledger along. */
const changesOf = Effect.fnUntraced(function* (plan: Plan) {
  const changes: Array<Change> = [...plan.sources, ...plan.manifests]
  for (const [folder, originals] of plan.ledgers) {
    const file = path.join(folder, LEDGER_FILE)
    if (!plan.finished.includes(folder))
      changes.push({
        file,
        before: (yield* readTextIfExists(file))?.bytes ?? null,
        after: ledgerBytes(folder, originals)
      })
  }
  return changes
})

const LOCKFILES = {
  "pnpm-lock.yaml": "pnpm",
  "pnpm-workspace.yaml": "pnpm",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "yarn.lock": "yarn"
}

const installCommand = Effect.fnUntraced(function* (root: string) {
  const disk = yield* Disk
  for (const folder of ancestry(root)) {
    for (const [name, manager] of Object.entries(LOCKFILES))
      if (yield* hasEntry(disk, folder, name)) return `${manager} install`
    if ((yield* hasEntry(disk, folder, "package-lock.json")) || (yield* hasEntry(disk, folder, ".git"))) break
  }
  return "npm install"
})

/** Takes the Effect 3 code at some paths to Effect 4. It prints nothing. */
export const migrate = Effect.fnUntraced(function* (options: MigrateOptions) {
  const { dryRun, onProgress = () => Effect.void } = options
  const [disk, cwd] = [yield* Disk, yield* physicalPath(options.cwd)]
  const asked: Array<{ readonly given: string; readonly root: string }> = []
  for (const file of options.paths) {
    if ((yield* disk.kind(file)) === undefined) return yield* missingPath(file)
    const given = yield* disk.realPath(file)
    asked.push({ given, root: yield* workspaceRootOf(given) })
  }
  const outermost = (root: string): string =>
    ancestry(root).findLast((outer) => asked.some((one) => one.root === outer)) ?? root
  const plans: Array<Plan> = []
  for (const [root, group] of groupBy(asked, (one) => outermost(one.root)))
    plans.push(
      yield* planWorkspace(
        root,
        group.map(({ given }) => given),
        (done, total) => onProgress("Migrated", done, total)
      )
    )

  const busy = plans.filter(({ sources, manifests }) => sources.length + manifests.length > 0)
  if (!dryRun && !options.allowDirty) for (const plan of busy) yield* refuseIfDirty(plan)
  const outcomes = dryRun ? [] : yield* Effect.forEach(plans, write, { concurrency: 1 })
  const changed = dryRun
    ? busy.flatMap(({ sources, manifests }) => [...sources, ...manifests].map(({ file }) => file))
    : outcomes.flatMap(({ written }) => written)
  const failures = [...plans, ...outcomes].flatMap((one) => one.failures)
  const written = new Set(dryRun || !options.formatter ? [] : changed)
  const { unformatted, withNewLines } = yield* formatSources(
    plans.flatMap(({ sources }) => sources).filter(({ file }) => written.has(file)),
    (done, total) => onProgress("Formatted", done, total)
  )
  const top = yield* repositoryOf(cwd)
  const base = top !== undefined && changed.every((file) => isWithin(top, file)) ? top : cwd
  const diff = patch(base, dryRun ? (yield* Effect.forEach(busy, changesOf, { concurrency: 1 })).flat() : [])

  const shown = (file: string): string => relativePath(cwd, file)
  const moved = plans.find(({ manifests }) => manifests.some(({ file }) => changed.includes(file)))
  const waiting = plans.flatMap((plan) => plan.waiting)
  const manual = withNewLines(plans.flatMap((plan) => plan.manual))
    .filter(({ file }) => !failures.some((failure) => failure.file === file))
    .map((item) => ({ ...item, file: shown(item.file) }))
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line)
  const report: MigrationReport = {
    version: 1,
    dryRun,
    changed: changed.map(shown).sort(compareText),
    manual,
    failed: failures.map(({ file, reason }) => ({ file: shown(file), reason })),
    unformatted: unformatted.map(({ file, reason }) => ({ file: shown(file), reason })),
    waiting: waiting.map(shown),
    next: [
      ...(waiting.length + failures.length > 0 ? ["efflint migrate"] : []),
      ...(moved ? [yield* installCommand(moved.root), "npx tsc --noEmit"] : [])
    ],
    ...(dryRun && { patch: diff.toString() })
  }
  const migrated: Migrated = { report, patch: diff, exitCode: failures.length > 0 ? 2 : manual.length > 0 ? 1 : 0 }
  return migrated
})
