import { NodeRuntime } from "@effect/platform-node"
import { Effect, Function, Layer } from "effect"
import { AppLive } from "./app.ts"
import { LoggingLive } from "./logging.ts"

// Under npm, one Ctrl-C can arrive twice: from the terminal, and passed on by npm. The second must not cut the shutdown short.
process.on("SIGINT", Function.constVoid)

Layer.launch(AppLive).pipe(Effect.provide(LoggingLive), NodeRuntime.runMain({ disablePrettyLogger: true }))
