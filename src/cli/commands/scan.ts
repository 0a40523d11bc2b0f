import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { UsageError } from "../../core/errors.ts"
import { judge, judgeFlags } from "./judge.ts"

export const scan = Command.make("scan", judgeFlags, (flags) =>
  Effect.gen(function* () {
    if (flags.only.includes("doc-drift"))
      return yield* new UsageError({ message: '"scan" reads no docs; use "efflint check --rule doc-drift".' })
    yield* judge(flags, { drift: false })
  })
).pipe(Command.withDescription("Run the rules."))
