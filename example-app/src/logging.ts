import { Effect, Layer, Logger } from "effect"
import { MinimumLogLevel } from "./config.ts"

/** One JSON object a line, on standard output. */
export const LoggingLive = Layer.merge(Logger.json, Layer.unwrapEffect(Effect.map(MinimumLogLevel, Logger.minimumLogLevel)))
