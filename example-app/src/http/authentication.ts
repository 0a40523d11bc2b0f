import { HttpApiMiddleware, HttpApiSecurity } from "@effect/platform"
import { Context, Effect, Layer } from "effect"
import { Sessions } from "../auth/sessions.ts"
import type { User } from "../domain/user.ts"
import { InvalidTokenError } from "../errors.ts"

export class CurrentUser extends Context.Tag("CurrentUser")<CurrentUser, User>() {}

/** A handler can ask for `CurrentUser` only behind this middleware: elsewhere the app does not compile. */
export class Authentication extends HttpApiMiddleware.Tag<Authentication>()("Authentication", {
  security: { bearer: HttpApiSecurity.bearer },
  provides: CurrentUser,
  failure: InvalidTokenError
}) {}

export const AuthenticationLive = Layer.effect(
  Authentication,
  Effect.map(Sessions, (sessions) => ({ bearer: sessions.authenticate }))
)
