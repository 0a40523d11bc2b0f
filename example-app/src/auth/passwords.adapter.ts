import { Effect, Redacted, Schema } from "effect"
import { randomBytes, scrypt, timingSafeEqual } from "node:crypto"
import { ScryptCost } from "../config.ts"
import { PasswordHash } from "../domain/user.ts"
import { PasswordHashingError } from "../errors.ts"

const KEY_BYTES = 32
const SALT_BYTES = 16
const BLOCK_SIZE = 8
const PASSES = 3

// A hash carries its own cost, so raising SCRYPT_COST leaves the older ones valid.
const STORED_HASH = /^scrypt\$(\d{2})\$([\da-f]{32})\$([\da-f]{64})$/

const deriveKey = (password: Redacted.Redacted, salt: Buffer, cost: number): Effect.Effect<Buffer> =>
  Effect.async<Buffer, PasswordHashingError>((resume) => {
    const N = 2 ** cost
    // Keyboards differ in how they encode the same accented letter.
    const text = Redacted.value(password).normalize("NFKC")
    scrypt(text, salt, KEY_BYTES, { N, r: BLOCK_SIZE, p: PASSES, maxmem: 256 * N * BLOCK_SIZE }, (error, key) =>
      resume(error ? Effect.fail(new PasswordHashingError({ message: error.message })) : Effect.succeed(key))
    )
  }).pipe(Effect.orDie)

/** Password hashing with Node's scrypt. */
export class Passwords extends Effect.Service<Passwords>()("Passwords", {
  effect: Effect.gen(function* () {
    const cost = yield* ScryptCost

    // Hashing takes at most half of Node's four pool threads: token checks need them too.
    // scrypt cannot be cancelled, so it keeps its permit until it ends, even if the caller has gone.
    const threads = yield* Effect.makeSemaphore(2)
    const whenFree = (work: Effect.Effect<Buffer>) => threads.withPermits(1)(Effect.uninterruptible(work))

    const hash = Effect.fn("Passwords.hash")(function* (password: Redacted.Redacted) {
      const salt = yield* Effect.sync(() => randomBytes(SALT_BYTES))
      const key = yield* whenFree(deriveKey(password, salt, cost))
      const stored = ["scrypt", cost, salt.toString("hex"), key.toString("hex")].join("$")
      return yield* Effect.orDie(Schema.decode(PasswordHash)(stored))
    })

    const verify = Effect.fn("Passwords.verify")(function* (password: Redacted.Redacted, stored: PasswordHash) {
      const [, storedCost, salt, expected] = STORED_HASH.exec(Redacted.value(stored)) ?? []
      if (salt === undefined || expected === undefined) {
        return yield* Effect.die(new PasswordHashingError({ message: "A stored password hash has an unknown format." }))
      }
      const key = yield* whenFree(deriveKey(password, Buffer.from(salt, "hex"), Number(storedCost)))
      return timingSafeEqual(key, Buffer.from(expected, "hex"))
    })

    return { hash, verify }
  })
}) {}
