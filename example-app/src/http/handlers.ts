import { HttpApiBuilder } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { Effect, Layer } from "effect"
import { Sessions } from "../auth/sessions.ts"
import { DatabaseUnavailableError } from "../errors.ts"
import { Users } from "../users/users.ts"
import { Api } from "./api.ts"
import { AuthenticationLive, CurrentUser } from "./authentication.ts"
import { JsonBodyLive } from "./json-body.adapter.ts"

const AuthHandlers = HttpApiBuilder.group(
  Api,
  "auth",
  Effect.fnUntraced(function* (handlers) {
    const users = yield* Users
    const sessions = yield* Sessions
    return handlers
      .handle("register", ({ payload }) => users.register(payload))
      .handle("logIn", ({ payload }) => sessions.logIn(payload))
  })
)

const UserHandlers = HttpApiBuilder.group(
  Api,
  "users",
  Effect.fnUntraced(function* (handlers) {
    const users = yield* Users
    return handlers
      .handle("me", () => CurrentUser)
      .handle("list", ({ urlParams }) => Effect.flatMap(CurrentUser, (actor) => users.list(actor, urlParams)))
      .handle("get", ({ path }) => Effect.flatMap(CurrentUser, (actor) => users.get(actor, path.id)))
      .handle("update", ({ path, payload }) =>
        Effect.flatMap(CurrentUser, (actor) => users.update(actor, path.id, payload))
      )
      .handle("remove", ({ path }) => Effect.flatMap(CurrentUser, (actor) => users.remove(actor, path.id)))
  })
)

const HealthHandlers = HttpApiBuilder.group(
  Api,
  "health",
  Effect.fnUntraced(function* (handlers) {
    const sql = yield* SqlClient.SqlClient
    return handlers.handle("check", () =>
      sql`SELECT 1 FROM users LIMIT 1`.pipe(
        Effect.as({ status: "ok" as const }),
        Effect.tapErrorCause((cause) => Effect.logError("Health check failed", cause)),
        Effect.mapError(() => new DatabaseUnavailableError())
      )
    )
  })
)

export const ApiLive = HttpApiBuilder.api(Api).pipe(
  Layer.provide([AuthHandlers, UserHandlers, HealthHandlers]),
  Layer.provide([AuthenticationLive, JsonBodyLive])
)
