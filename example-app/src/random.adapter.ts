import { Effect, Redacted } from "effect"
import { randomBytes, randomUUID } from "node:crypto"

// Effect's `Random` is seeded and predictable. Ids and secrets need the system's generator.

export const randomUuid: Effect.Effect<string> = Effect.sync(() => randomUUID())

export const randomSecret: Effect.Effect<Redacted.Redacted> = Effect.sync(() =>
  Redacted.make(randomBytes(32).toString("hex"))
)
