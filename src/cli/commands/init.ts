import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { UsageError } from "../../core/errors.ts"
import { plural } from "../../core/printable.ts"
import { agents } from "../../hook/agents.ts"
import { apply } from "../../init/change.ts"
import { describeChange, describeNotes, describeDetected } from "../../init/describe.ts"
import { offerBaseline } from "../../init/offer-baseline.ts"
import { makePlan, optionalParts } from "../../init/plan.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { oneOf, repeatedFlag, toggle } from "../parameters.ts"
import { preset } from "./flags.ts"

const initFlags = {
  yes: toggle("yes", "Write without asking.", "y"),
  dryRun: toggle("dry-run", "Show what would be written, and write nothing."),
  baseline: toggle("baseline", "Accept today's findings in a baseline, without asking."),
  preset,
  agents: repeatedFlag("agent", oneOf(agents), "Also set up this agent. Repeat the flag for several."),
  skip: repeatedFlag("skip", oneOf(optionalParts), "Leave this part out. Repeat the flag for several.")
}

export const init = Command.make("init", initFlags, (flags) =>
  Effect.gen(function* () {
    const stdio = yield* Stdio
    const cwd = process.cwd()
    const plan = yield* Effect.provide(makePlan(cwd, flags), projectsLayer())
    const files = plural(plan.changes.length, "file")
    yield* stdio.out(
      [describeDetected(plan), ...plan.changes.map((change) => describeChange(change, cwd, stdio.colour())), ""].join(
        "\n"
      )
    )

    if (plan.changes.length === 0) yield* stdio.out("There is nothing to change.\n")
    else if (flags.dryRun) yield* stdio.out(`This is a dry run: ${files} would be written.\n`)
    else if (flags.yes || (yield* stdio.confirm(`Write ${files}?`))) {
      yield* Effect.forEach(plan.changes, apply)
      yield* stdio.out(`Wrote ${files}.\n`)
    } else if (stdio.isTerminal("in")) return yield* stdio.out("Nothing was written.\n")
    else
      return yield* new UsageError({
        message: "nothing was written, because there is no terminal to ask at; pass --yes to write."
      })

    const answer = flags.dryRun ? "mention" : flags.baseline ? "accept" : flags.yes ? "mention" : "ask"
    const aboutFindings = yield* offerBaseline({
      root: plan.found.root,
      preset: flags.dryRun ? flags.preset : undefined,
      answer
    })
    const notes = [...plan.notes, ...aboutFindings]
    yield* stdio.out(notes.length > 0 ? `\nLeft for you:\n${describeNotes(notes)}` : "")
  })
).pipe(Command.withDescription("Set up the config, git hook, agent hooks, CI workflow and editor rules."))
