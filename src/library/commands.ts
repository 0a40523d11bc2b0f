import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { type GateOptions, runGate } from "../check/gate.ts"
import { repairWorkingTree } from "../check/repair-working-tree.ts"
import { repair } from "../check/repair.ts"
import { type Failure, UsageError } from "../core/errors.ts"
import { compareText, relativePath } from "../core/paths.ts"
import { makeDraft } from "../fix/draft.ts"
import type { Fixed } from "../fix/fix-files.ts"
import { patch } from "../fix/patch.ts"
import type { Services } from "../launch/services.ts"
import { migrate } from "../migrate/migrate.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { jsonReport } from "../report/json.ts"
import type { Report } from "../report/report.ts"
import { repositoryOf } from "../workspace/changes.ts"
import { presets } from "../workspace/config.ts"
import { type Projects, projectsLayer } from "../workspace/projects.ts"
import type * as Api from "./api.d.cts"
import type { Request } from "./protocol.ts"

const Words = Schema.optional(Schema.Array(Schema.String))
const Word = Schema.optional(Schema.String)
const Toggle = Schema.optional(Schema.Boolean)

const common = { paths: Words, config: Word }
const scanning = {
  ...common,
  preset: Schema.optional(Schema.Literal(...presets)),
  rules: Words,
  since: Word,
  cache: Toggle
}
const fixing = { ...scanning, unsafe: Toggle, dryRun: Toggle, formatter: Toggle }
const migrating = { ...common, dryRun: Toggle, allowDirty: Toggle, formatter: Toggle }

/** Checks the options first: a misspelt `dryRun` must not write. */
const command =
  <Options extends Api.Options>(
    schema: Schema.Schema<Options>,
    run: (options: Options) => Effect.Effect<object, Failure, Services | Projects>
  ) =>
  (given: unknown): Effect.Effect<object, Failure, Services> =>
    Schema.decodeUnknown(schema, { onExcessProperty: "error" })(given).pipe(
      Effect.mapError((error) => {
        const [issue] = ParseResult.ArrayFormatter.formatErrorSync(error)
        return new UsageError({ message: `the option "${issue?.path.join(".")}": ${issue?.message}.` })
      }),
      Effect.flatMap((options) =>
        Effect.provide(run(options), projectsLayer(options.config && path.resolve(options.config)))
      )
    )

/** An empty list stays empty: it is what a caller has when no file changed. */
const pathsOf = ({ paths = ["."] }: Api.Options): Array<string> => paths.map((file) => path.resolve(file))

const gateOptions = (options: Api.ScanOptions): GateOptions => ({
  paths: pathsOf(options),
  preset: options.preset,
  only: options.rules,
  changes: options.since === undefined ? undefined : { since: options.since },
  cache: options.cache ?? true
})

const publicReport = (report: Report): Api.Report => jsonReport(report, process.cwd())

function fixReport(report: Report, { applied, skipped }: Fixed): Api.FixReport {
  const files = [...applied]
    .map(([file, rules]) => ({ file: relativePath(process.cwd(), file), rules }))
    .sort((a, b) => compareText(a.file, b.file))
  return {
    ...publicReport({ ...report, skipped: [...report.skipped, ...skipped] }),
    changed: files.map(({ file }) => file),
    fixed: files.flatMap(({ file, rules }) => rules.map((rule) => ({ file, rule })))
  }
}

const fix = Effect.fnUntraced(function* (given: Api.FixOptions) {
  const options = {
    ...gateOptions(given),
    unsafe: given.unsafe ?? false,
    formatter: given.formatter ?? true,
    acrossFiles: true
  }
  const found = yield* runGate(options)
  if (!given.dryRun) {
    const fixed = yield* repairWorkingTree(found, options)
    return fixReport(fixed.applied.size === 0 ? found : yield* runGate(options), fixed)
  }
  const { disk, changes } = yield* makeDraft
  const fixed = yield* Effect.provideService(repair(found, options), Disk, disk)
  const top = (yield* repositoryOf(process.cwd())) ?? process.cwd()
  return { ...fixReport(found, fixed), patch: patch(top, changes.values()).toString() }
})

const migration = ({ dryRun = false, allowDirty = false, formatter = true, ...options }: Api.MigrateOptions) =>
  Effect.map(
    migrate({ paths: pathsOf(options), cwd: process.cwd(), dryRun, allowDirty, formatter }),
    ({ report }): Api.MigrationReport => report
  )

export const commands: Record<Request["command"], (options: unknown) => Effect.Effect<object, Failure, Services>> = {
  scan: command(Schema.Struct(scanning), (options) => Effect.map(runGate(gateOptions(options)), publicReport)),
  fix: command(Schema.Struct(fixing), fix),
  migrate: command(Schema.Struct(migrating), migration)
}
