import { Effect, Option, type Redacted } from "effect"
import type { Credentials } from "../domain/user.ts"
import { InvalidCredentialsError, InvalidTokenError } from "../errors.ts"
import { randomSecret } from "../random.adapter.ts"
import { UserRepository } from "../users/repository.ts"
import { Passwords } from "./passwords.adapter.ts"
import { Tokens } from "./tokens.adapter.ts"

/** Turns a password into a token, and a token into a user. */
export class Sessions extends Effect.Service<Sessions>()("Sessions", {
  dependencies: [UserRepository.Default, Passwords.Default, Tokens.Default],
  effect: Effect.gen(function* () {
    const repository = yield* UserRepository
    const passwords = yield* Passwords
    const tokens = yield* Tokens

    // An unknown email is checked against this, so that it takes as long to refuse as a wrong password.
    const decoyHash = yield* passwords.hash(yield* randomSecret)

    const logIn = Effect.fn("Sessions.logIn")(function* ({ email, password }: Credentials) {
      const account = yield* repository.findByEmail(email)
      const matches = yield* passwords.verify(password, Option.isSome(account) ? account.value.passwordHash : decoyHash)
      if (Option.isNone(account) || !matches) return yield* new InvalidCredentialsError()

      const { tokenVersion, user } = account.value
      yield* Effect.logInfo("User logged in").pipe(Effect.annotateLogs({ userId: user.id }))
      return yield* tokens.issue({ sub: user.id, tokenVersion })
    })

    const authenticate = Effect.fn("Sessions.authenticate")(function* (token: Redacted.Redacted) {
      const claims = yield* tokens.verify(token)
      const account = yield* repository.findById(claims.sub)
      if (Option.isNone(account) || account.value.tokenVersion !== claims.tokenVersion)
        return yield* new InvalidTokenError()
      return account.value.user
    })

    return { logIn, authenticate }
  })
}) {}
