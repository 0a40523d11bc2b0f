import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { runGate } from "../gate/gate.ts"
import { publish } from "../gate/publish.ts"
import { UsageError } from "../project/errors.ts"
import { gateFlags } from "./flags.ts"
import { withGate } from "./with-gate.ts"

export const scan = Command.make("scan", gateFlags, (flags) =>
  Effect.gen(function* () {
    if (flags.only.includes("doc-drift")) return yield* new UsageError({ message: '"scan" reads no docs; use "efflint check --rule doc-drift".' })
    yield* publish(yield* withGate(flags, runGate), flags)
  })
).pipe(Command.withDescription("Run the rules."))
