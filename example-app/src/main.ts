import { NodeRuntime } from "@effect/platform-node"
import { Effect, Function, Layer, Logger } from "effect"
import { AppLive } from "./app.ts"
import { MinimumLogLevel } from "./config.ts"

// Under npm, one Ctrl-C can arrive twice: from the terminal, and passed on by npm. The second must not cut the shutdown short.
process.on("SIGINT", Function.constVoid)

MinimumLogLevel.pipe(
  Effect.flatMap((level) => Logger.withMinimumLogLevel(Layer.launch(AppLive), level)),
  Effect.tapErrorCause((cause) => Effect.logFatal("The service could not run", cause)),
  Effect.provide(Logger.json),
  NodeRuntime.runMain({ disablePrettyLogger: true, disableErrorReporting: true })
)
