import * as Effect from "effect/Effect"
import type { FileError } from "../../core/errors.ts"
import { printable } from "../../core/printable.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { argument, flag, oneOf, orDefault, text } from "../parameters.ts"

export const format = orDefault(flag("format", oneOf(["text", "json"]), "Text for people, or drift's JSON."), "text")

export const doc = argument(text("doc"), "A markdown file.")

export const target = argument(text("target"), "A file, file#Symbol, file#Class.member or doc.md#heading.")

export const reportFailures = Effect.fnUntraced(function* (failures: ReadonlyArray<FileError>) {
  const stdio = yield* Stdio
  for (const { message } of failures) yield* stdio.err(`efflint: ${printable(message)}\n`)
  if (failures.length > 0) yield* stdio.setExitCode(2)
})
