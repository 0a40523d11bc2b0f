import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { Stdio } from "../cli/stdio.adapter.ts"
import { createRule } from "../own-rules/create.ts"
import { relativePath } from "../project/paths.ts"
import { projectsLayer } from "../project/projects.ts"
import { printable } from "../report/printable.ts"

const id = Args.text({ name: "id" }).pipe(Args.withDescription("The new rule's id, such as no-moment."))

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
