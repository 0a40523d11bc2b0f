import * as Args from "@effect/cli/Args"
import * as Options from "@effect/cli/Options"
import * as Effect from "effect/Effect"
import { Stdio } from "../cli/stdio.adapter.ts"
import type { FileError } from "../project/errors.ts"
import { printable } from "../report/printable.ts"

export const format = Options.choice("format", ["text", "json"]).pipe(
  Options.withDescription("Text for people, or drift's JSON."),
  Options.withDefault("text")
)

export const doc = Args.text({ name: "doc" }).pipe(Args.withDescription("A markdown file."))

export const target = Args.text({ name: "target" }).pipe(
  Args.withDescription("A file, file#Symbol, file#Class.member or doc.md#heading.")
)

export const reportFailures = Effect.fnUntraced(function* (failures: ReadonlyArray<FileError>) {
  const stdio = yield* Stdio
  for (const { message } of failures) yield* stdio.err(`efflint: ${printable(message)}\n`)
  if (failures.length > 0) yield* stdio.setExitCode(2)
})
