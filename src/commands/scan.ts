import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { runGate } from "../gate/gate.ts"
import { publish } from "../gate/publish.ts"
import { gateFlags } from "./flags.ts"
import { withGate } from "./with-gate.ts"

export const scan = Command.make("scan", gateFlags, (flags) =>
  Effect.flatMap(withGate(flags, runGate), (report) => publish(report, flags))
).pipe(Command.withDescription("Run the rules."))
