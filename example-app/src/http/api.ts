import { HttpApi, HttpApiEndpoint, HttpApiGroup, OpenApi } from "@effect/platform"
import { Schema } from "effect"
import { PageRequest, UserPage } from "../domain/page.ts"
import { Session } from "../domain/session.ts"
import { Credentials, Registration, User, UserId, UserPatch } from "../domain/user.ts"
import {
  AdminRequiredError,
  DatabaseUnavailableError,
  EmailTakenError,
  EmptyPatchError,
  InvalidCredentialsError,
  LastAdminError,
  PasswordNotConfirmedError,
  UserNotFoundError
} from "../errors.ts"
import { Authentication } from "./authentication.ts"
import { JsonBody } from "./json-body.adapter.ts"

const UserPath = Schema.Struct({ id: UserId })

const auth = HttpApiGroup.make("auth")
  .add(
    HttpApiEndpoint.post("register", "/auth/register")
      .annotate(OpenApi.Summary, "Create an account")
      .middleware(JsonBody)
      .setPayload(Registration)
      .addSuccess(User, { status: 201 })
      .addError(EmailTakenError)
  )
  .add(
    HttpApiEndpoint.post("logIn", "/auth/login")
      .annotate(OpenApi.Summary, "Exchange an email and a password for a token")
      .middleware(JsonBody)
      .setPayload(Credentials)
      .addSuccess(Session)
      .addError(InvalidCredentialsError)
  )

const users = HttpApiGroup.make("users")
  .add(HttpApiEndpoint.get("me", "/users/me").annotate(OpenApi.Summary, "Get the current user").addSuccess(User))
  .add(
    HttpApiEndpoint.get("list", "/users")
      .annotate(OpenApi.Summary, "List users, oldest first (admins only)")
      .setUrlParams(PageRequest)
      .addSuccess(UserPage)
      .addError(AdminRequiredError)
  )
  .add(
    HttpApiEndpoint.get("get", "/users/:id")
      .annotate(OpenApi.Summary, "Get a user")
      .setPath(UserPath)
      .addSuccess(User)
      .addError(AdminRequiredError)
      .addError(UserNotFoundError)
  )
  .add(
    HttpApiEndpoint.patch("update", "/users/:id")
      .annotate(OpenApi.Summary, "Change some fields of a user")
      .middleware(JsonBody)
      .setPath(UserPath)
      .setPayload(UserPatch)
      .addSuccess(User)
      .addError(EmptyPatchError)
      .addError(AdminRequiredError)
      .addError(PasswordNotConfirmedError)
      .addError(UserNotFoundError)
      .addError(EmailTakenError)
      .addError(LastAdminError)
  )
  .add(
    HttpApiEndpoint.del("remove", "/users/:id")
      .annotate(OpenApi.Summary, "Delete a user")
      .setPath(UserPath)
      .addError(AdminRequiredError)
      .addError(UserNotFoundError)
      .addError(LastAdminError)
  )
  // Keep this last. It guards the endpoints above it, and runs before their own middleware reads a body.
  .middlewareEndpoints(Authentication)

const health = HttpApiGroup.make("health").add(
  HttpApiEndpoint.get("check", "/health")
    .annotate(OpenApi.Summary, "Check that the service can read its database")
    .addSuccess(Schema.Struct({ status: Schema.Literal("ok") }))
    .addError(DatabaseUnavailableError)
)

/** The contract. Routing, validation, the OpenAPI document and the handlers' types all come from it. */
export const Api = HttpApi.make("api").add(auth).add(users).add(health).annotate(OpenApi.Title, "User API")
