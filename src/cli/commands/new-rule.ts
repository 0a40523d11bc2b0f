import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { relativePath } from "../../core/paths.ts"
import { printable } from "../../core/printable.ts"
import { createRule } from "../../init/new-rule.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { argument, text } from "../parameters.ts"

const id = argument(text("name"), "The new rule's id, such as no-moment.")

export const newRule = Command.make("new-rule", { id }, (given) =>
  Effect.gen(function* () {
    const written = yield* createRule(given.id, process.cwd())
    const next = [
      "Edit the rule and its test, then run:",
      "  npx --package @ast-grep/cli ast-grep test --update-all",
      `  efflint scan --rule ${given.id}`
    ]
    const lines = [...written.map((file) => `Wrote ${printable(relativePath(process.cwd(), file))}`), "", ...next]
    yield* (yield* Stdio).out(`${lines.join("\n")}\n`)
  }).pipe(Effect.provide(projectsLayer()))
).pipe(Command.withDescription("Start a rule of your own, with its test."))
