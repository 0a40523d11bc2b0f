import { DateTime, Effect, Redacted, Schema } from "effect"
import { jwtVerify, SignJWT } from "jose"
import { TokenConfig } from "../config.ts"
import { Session, TokenClaims } from "../domain/session.ts"
import { InvalidTokenError, TokenSigningError } from "../errors.ts"
import { signingSecret } from "./signing-secret.ts"

const ALGORITHM = "HS256"

/** JSON Web Tokens, signed and checked by jose. */
export class Tokens extends Effect.Service<Tokens>()("Tokens", {
  effect: Effect.gen(function* () {
    const { issuer, lifetime } = yield* TokenConfig
    const key = new TextEncoder().encode(Redacted.value(yield* signingSecret))

    const issue = Effect.fn("Tokens.issue")(function* (claims: TokenClaims) {
      const now = DateTime.startOf(yield* DateTime.now, "second")
      const expiresAt = DateTime.addDuration(now, lifetime)
      const token = yield* Effect.tryPromise({
        try: () =>
          new SignJWT(claims)
            .setProtectedHeader({ alg: ALGORITHM, typ: "JWT" })
            .setIssuer(issuer)
            .setIssuedAt(DateTime.toDateUtc(now))
            .setExpirationTime(DateTime.toDateUtc(expiresAt))
            .sign(key),
        catch: (cause) => new TokenSigningError({ cause })
      })
      return new Session({ token: Redacted.make(token), expiresAt })
    }, Effect.orDie)

    const verify = Effect.fn("Tokens.verify")(function* (token: Redacted.Redacted) {
      const currentDate = DateTime.toDateUtc(yield* DateTime.now)
      const { payload } = yield* Effect.tryPromise({
        try: () =>
          jwtVerify(Redacted.value(token), key, {
            algorithms: [ALGORITHM],
            issuer,
            requiredClaims: ["exp"],
            currentDate
          }),
        catch: () => new InvalidTokenError()
      })
      return yield* Schema.decodeUnknown(TokenClaims)(payload).pipe(Effect.mapError(() => new InvalidTokenError()))
    })

    return { issue, verify }
  })
}) {}
