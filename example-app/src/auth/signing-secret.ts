import { FileSystem } from "@effect/platform"
import { Effect, Option, Redacted } from "effect"
import { isStrongSecret, JwtSecret } from "../config.ts"
import { dataFile } from "../data-directory.ts"
import { WeakSecretFileError } from "../errors.ts"
import { randomSecret } from "../random.adapter.ts"

const secretFromFile = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const file = yield* dataFile("jwt-secret")
  if (!(yield* fs.exists(file))) {
    yield* fs.writeFileString(file, Redacted.value(yield* randomSecret), { flag: "wx", mode: 0o600 })
    yield* Effect.logInfo("Signing secret created").pipe(Effect.annotateLogs({ file }))
  }
  const secret = (yield* fs.readFileString(file)).trim()
  if (!isStrongSecret(secret)) {
    return yield* new WeakSecretFileError({
      message: `The secret in ${file} is too short. Delete the file to get a new one.`
    })
  }
  return Redacted.make(secret)
})

/** `JWT_SECRET` if it is set. Otherwise a random secret, kept on disk so that tokens outlive a restart. */
export const signingSecret = Effect.flatMap(
  JwtSecret,
  Option.match({ onSome: Effect.succeed, onNone: () => secretFromFile })
)
