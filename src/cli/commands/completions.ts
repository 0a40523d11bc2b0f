import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { type AnyCommand, DEFAULT_COMMAND, signatures } from "../command-list.ts"
import { completionScript, shells } from "../completions.ts"
import { argument, oneOf } from "../parameters.ts"
import type { Signature } from "../signature.ts"

const shell = argument(oneOf(shells), "The shell to write it for.")

export const completions: AnyCommand = Command.make("completions", { shell }, (given) =>
  Effect.gen(function* () {
    const all = yield* signatures("")
    const script = completionScript(given.shell, new Map([["", all.get(DEFAULT_COMMAND) as Signature], ...all]))
    yield* (yield* Stdio).out(script)
  })
).pipe(Command.withDescription("Print a script that completes commands, flags and rule ids in your shell."))
