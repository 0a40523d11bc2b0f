import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { BASELINE_FILE } from "../../baseline/file.ts"
import { updateBaselines, type Updated } from "../../check/baseline-update.ts"
import { relativePath } from "../../core/paths.ts"
import { plural, printable } from "../../core/printable.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { toggle } from "../parameters.ts"
import { gateFlags } from "./flags.ts"
import { withGate } from "./with-gate.ts"

const { paths, preset, only, config, noCache } = gateFlags
const prune = toggle("prune", "Only remove the entries whose findings are gone.")

const shown = (file: string): string => printable(relativePath(process.cwd(), file))

function outcome({ file, total, added, removed, refused }: Updated): string {
  const left = refused > 0 ? ` ${plural(refused, "new finding is", "new findings are")} not accepted.` : ""
  return `${shown(file)} accepts ${plural(total, "finding")}: ${added} added, ${removed} removed.${left}\n`
}

export const baseline = Command.make("baseline", { paths, prune, preset, only, config, noCache }, (flags) =>
  Effect.gen(function* () {
    const stdio = yield* Stdio
    const { updated, skipped } = yield* withGate(flags, (options) =>
      updateBaselines({ ...options, prune: flags.prune })
    )
    const nothing = flags.prune ? `There is no ${BASELINE_FILE} to prune.\n` : "There is no finding to accept.\n"
    yield* stdio.out(updated.map(outcome).join("") || nothing)
    yield* stdio.err(skipped.map(({ file, reason }) => `efflint: ${shown(file)}: ${printable(reason)}\n`).join(""))
    if (skipped.some(({ failed }) => failed)) yield* stdio.setExitCode(2)
  })
).pipe(Command.withDescription("Accept today's findings, so that only new ones are reported."))
