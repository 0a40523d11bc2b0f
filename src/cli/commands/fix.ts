import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { runGate } from "../../check/gate.ts"
import { publish, type PublishOptions } from "../../check/publish.ts"
import { repairStaged } from "../../check/repair-staged.ts"
import { repairWorkingTree } from "../../check/repair-working-tree.ts"
import { repair, type RepairOptions } from "../../check/repair.ts"
import { printableLines } from "../../core/printable.ts"
import { type Change, makeDraft } from "../../fix/draft.ts"
import type { Fixed } from "../../fix/fix-files.ts"
import { patch } from "../../fix/patch.ts"
import { summary } from "../../fix/summary.ts"
import { Disk } from "../../platform/disk.adapter.ts"
import { askGit } from "../../platform/git.adapter.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { formats } from "../../report/formats.ts"
import { countOf, type Report } from "../../report/report.ts"
import { toggle } from "../parameters.ts"
import { fixFlags, gateFlags } from "./flags.ts"
import { publishOptions } from "./publish-options.ts"
import { type GateFlags, withGate } from "./with-gate.ts"

type Options = RepairOptions & PublishOptions

const flags = {
  ...gateFlags,
  ...fixFlags,
  dryRun: toggle("dry-run", "Print the changes as a diff, and write nothing.")
}

const withSkipped = (report: Report, { skipped }: Fixed): Report => ({
  ...report,
  skipped: [...report.skipped, ...skipped]
})

/** Runs `effect` with what it prints on stdout sent to `out`. */
const printingTo = <A, E, R>(
  out: Stdio["Type"]["out"],
  effect: Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | Stdio> =>
  Effect.updateService(effect, Stdio, (stdio) => ({ ...stdio, out, colour: () => false }))

const conclude = Effect.fnUntraced(function* (fixed: Fixed, remaining: Report, options: PublishOptions) {
  const stdio = yield* Stdio
  const said = summary(fixed, process.cwd(), false)
  yield* formats[options.format].forPeople ? stdio.out(`${said}\n`) : stdio.err(said)
  yield* publish(withSkipped(remaining, fixed), options)
})

const fixInPlace = Effect.fnUntraced(function* (options: Options) {
  const found = yield* runGate(options)
  const fixed = yield* repairWorkingTree(found, options)
  yield* conclude(fixed, fixed.applied.size === 0 ? found : yield* runGate(options), options)
})

/** The fixes change the index, so what remains is judged on a new view of it. */
const fixStaged = Effect.fnUntraced(function* (
  given: GateFlags,
  output: PublishOptions,
  unsafe: boolean,
  formatter: boolean
) {
  const fixed = yield* withGate(given, (options) => repairStaged({ ...options, unsafe, formatter, acrossFiles: true }))
  yield* conclude(fixed, yield* withGate(given, runGate), output)
})

/** git reads the paths of a patch from the top of the repository, whichever folder it is run in. */
const patchFor = (changes: Iterable<Change>) =>
  Effect.map(askGit(process.cwd(), ["rev-parse", "--show-toplevel"]), (top) => patch(top ?? process.cwd(), changes))

/** Nothing is written, so the report and the exit code are those of a scan. */
const showDiff = Effect.fnUntraced(function* (options: Options) {
  const [stdio, { disk, changes }] = [yield* Stdio, yield* makeDraft]
  const found = yield* runGate(options)
  const fixed = yield* Effect.provideService(repair(found, options), Disk, disk)
  const diff = yield* patchFor(changes.values())
  const more = options.unsafe ? 0 : countOf(found.findings).unsafe
  const publishing = publish(withSkipped(found, fixed), options)
  if (formats[options.format].forPeople) {
    yield* stdio.out(stdio.isTerminal("out") ? printableLines(diff.toString()) : diff)
    yield* printingTo(() => Effect.void, publishing)
  } else {
    yield* stdio.err(printableLines(diff.toString()))
    yield* publishing
  }
  yield* stdio.err(summary(fixed, process.cwd(), true) + (more > 0 ? `With --unsafe it would fix ${more} more.\n` : ""))
})

/** For editors: the fixed text on stdout, and the report on stderr. */
const fixInput = Effect.fnUntraced(function* (options: Options) {
  const [stdio, { disk }] = [yield* Stdio, yield* makeDraft]
  const fixed = yield* Effect.provideService(repair(yield* runGate(options), options), Disk, disk)
  const remaining = yield* Effect.provideService(runGate(options), Disk, disk)
  yield* stdio.out(yield* disk.read(options.paths[0] as string))
  yield* printingTo((text) => stdio.err(String(text)), publish(withSkipped(remaining, fixed), options))
})

export const runFix = Effect.fnUntraced(function* (given: Command.Command.ParseConfig<typeof flags> & GateFlags) {
  const { unsafe, dryRun } = given
  const output = yield* publishOptions(given)
  const isInput = given.stdinFilename !== undefined
  // Standard input comes from an editor, which must not come to run the code of a project that it merely opened.
  const formatter = !given.noFormatter && !isInput
  if (given.staged && !dryRun) return yield* fixStaged(given, output, unsafe, formatter)
  const run = dryRun ? showDiff : isInput ? fixInput : fixInPlace
  return yield* withGate(given, (options) => run({ ...options, ...output, unsafe, formatter, acrossFiles: !isInput }))
})

export const fix = Command.make("fix", flags, runFix).pipe(
  Command.withDescription("Repair what the rules find, then report what remains.")
)
