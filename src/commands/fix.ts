import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { Stdio } from "../cli/stdio.adapter.ts"
import { type Change, makeDraft } from "../fix/draft.ts"
import type { Fixed } from "../fix/fix-files.ts"
import { patch } from "../fix/patch.ts"
import { repair, type RepairOptions } from "../fix/repair.ts"
import { repairStaged } from "../fix/staged.ts"
import { summary } from "../fix/summary.ts"
import { runGate } from "../gate/gate.ts"
import { publish, type PublishOptions } from "../gate/publish.ts"
import { Disk } from "../project/disk.adapter.ts"
import { askGit } from "../project/git.adapter.ts"
import { formats } from "../report/formats.ts"
import { printableLines } from "../report/printable.ts"
import { countOf, type Report } from "../report/report.ts"
import { gateFlags, toggle } from "./flags.ts"
import { type GateFlags, withGate } from "./with-gate.ts"

type Options = RepairOptions & PublishOptions

const flags = {
  ...gateFlags,
  unsafe: toggle("unsafe", "Also make the fixes that change a signature or behaviour."),
  dryRun: toggle("dry-run", "Print the changes as a diff, and write nothing.")
}

const withSkipped = (report: Report, { skipped }: Fixed): Report => ({ ...report, skipped: [...report.skipped, ...skipped] })

/** Runs `effect` with what it prints on stdout sent to `out`. */
const printingTo = <A, E, R>(out: Stdio["Type"]["out"], effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | Stdio> =>
  Effect.updateService(effect, Stdio, (stdio) => ({ ...stdio, out, colour: () => false }))

const conclude = Effect.fnUntraced(function* (fixed: Fixed, remaining: Report, options: PublishOptions) {
  const stdio = yield* Stdio
  const said = summary(fixed, process.cwd(), false)
  yield* formats[options.format].forPeople ? stdio.out(`${said}\n`) : stdio.err(said)
  yield* publish(withSkipped(remaining, fixed), options)
})

const fixInPlace = Effect.fnUntraced(function* (options: Options) {
  const found = yield* runGate(options)
  const fixed = yield* repair(found, options)
  yield* conclude(fixed, fixed.applied.size === 0 ? found : yield* runGate(options), options)
})

/** The fixes change the index, so what remains is judged on a new view of it. */
const fixStaged = Effect.fnUntraced(function* (given: GateFlags & PublishOptions, unsafe: boolean) {
  const fixed = yield* withGate(given, (options) => repairStaged({ ...options, unsafe, acrossFiles: true }))
  yield* conclude(fixed, yield* withGate(given, runGate), given)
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

export const fix = Command.make("fix", flags, (given) => {
  const { unsafe, dryRun, format, maxWarnings } = given
  if (given.staged && !dryRun) return fixStaged(given, unsafe)
  const isInput = given.stdinFilename !== undefined
  const run = dryRun ? showDiff : isInput ? fixInput : fixInPlace
  return withGate(given, (options) => run({ ...options, unsafe, format, maxWarnings, acrossFiles: !isInput }))
}).pipe(Command.withDescription("Repair what the rules find, then report what remains."))
