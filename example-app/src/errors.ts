import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

// Errors that reach the caller. Each is sent as `{ _tag, message }` with the status given here.

const reply = <A>(status: number, description: string) => HttpApiSchema.annotations<A>({ status, description })

const message = (text: string) =>
  Schema.propertySignature(Schema.String).pipe(Schema.withConstructorDefault(() => text))

export class MalformedJsonError extends Schema.TaggedError<MalformedJsonError>()(
  "MalformedJsonError",
  { message: message("The body is not valid JSON.") },
  reply(400, "The body is not JSON")
) {}

export class EmptyPatchError extends Schema.TaggedError<EmptyPatchError>()(
  "EmptyPatchError",
  { message: message("Give at least one of name, email, password and role.") },
  reply(400, "The patch changes nothing")
) {}

export class InvalidCredentialsError extends Schema.TaggedError<InvalidCredentialsError>()(
  "InvalidCredentialsError",
  { message: message("The email or the password is wrong.") },
  reply(401, "Wrong email or password")
) {}

export class InvalidTokenError extends Schema.TaggedError<InvalidTokenError>()(
  "InvalidTokenError",
  { message: message("Log in, then send the token as 'Authorization: Bearer <token>'.") },
  reply(401, "The token is missing, expired, revoked or forged")
) {}

export class AdminRequiredError extends Schema.TaggedError<AdminRequiredError>()(
  "AdminRequiredError",
  { message: message("Only an admin may do this.") },
  reply(403, "The caller is not an admin")
) {}

export class PasswordNotConfirmedError extends Schema.TaggedError<PasswordNotConfirmedError>()(
  "PasswordNotConfirmedError",
  { message: message("To change your password, give the present one as currentPassword.") },
  reply(403, "currentPassword is missing or wrong")
) {}

export class UserNotFoundError extends Schema.TaggedError<UserNotFoundError>()(
  "UserNotFoundError",
  { message: message("There is no such user.") },
  reply(404, "No such user")
) {}

export class UnknownRouteError extends Schema.TaggedError<UnknownRouteError>()(
  "UnknownRouteError",
  { message: message("There is no such route. See /docs.") },
  reply(404, "No such route")
) {}

export class EmailTakenError extends Schema.TaggedError<EmailTakenError>()(
  "EmailTakenError",
  { message: message("This email is already registered.") },
  reply(409, "The email belongs to another user")
) {}

export class LastAdminError extends Schema.TaggedError<LastAdminError>()(
  "LastAdminError",
  { message: message("This is the last admin. Promote another user first.") },
  reply(409, "No admin would remain")
) {}

export class BodyTooLargeError extends Schema.TaggedError<BodyTooLargeError>()(
  "BodyTooLargeError",
  { message: message("The body is too large."), maxBytes: Schema.Int },
  reply(413, "The body is too large")
) {}

export class JsonRequiredError extends Schema.TaggedError<JsonRequiredError>()(
  "JsonRequiredError",
  { message: message("Send the body with 'Content-Type: application/json'.") },
  reply(415, "The content type is not application/json")
) {}

export class DatabaseUnavailableError extends Schema.TaggedError<DatabaseUnavailableError>()(
  "DatabaseUnavailableError",
  { message: message("The database does not answer.") },
  reply(503, "The database does not answer")
) {}

// Errors that only the operator sees.

export class PasswordHashingError extends Schema.TaggedError<PasswordHashingError>()("PasswordHashingError", {
  message: Schema.String
}) {}

export class TokenSigningError extends Schema.TaggedError<TokenSigningError>()("TokenSigningError", {
  cause: Schema.Defect
}) {}

export class WeakSecretFileError extends Schema.TaggedError<WeakSecretFileError>()("WeakSecretFileError", {
  message: Schema.String
}) {}

export class WelcomeDeliveryError extends Schema.TaggedError<WelcomeDeliveryError>()("WelcomeDeliveryError", {
  reason: Schema.String,
  transient: Schema.Boolean
}) {}

export class CommandUsageError extends Schema.TaggedError<CommandUsageError>()("CommandUsageError", {
  message: Schema.String
}) {}
