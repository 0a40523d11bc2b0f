import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { runGate } from "../gate/gate.ts"
import { publish } from "../gate/publish.ts"
import { gateFlags } from "./flags.ts"
import { withGate } from "./with-gate.ts"

export const check = Command.make("check", gateFlags, (flags) =>
  withGate(flags, (options) => runGate({ ...options, drift: flags.stdinFilename === undefined })).pipe(
    Effect.flatMap((report) => publish(report, flags))
  )
).pipe(Command.withDescription("The gate: run the rules, then check the docs against the code."))
