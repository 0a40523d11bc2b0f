import { Schema } from "effect"
import { mustBe, requestBody } from "./input.ts"

export const UserId = Schema.UUID.pipe(Schema.brand("UserId"))
export type UserId = typeof UserId.Type

const emailRule = mustBe("an email address of at most 254 characters")

/** Trimmed and lower-cased on the way in, so that one mailbox is one account. */
export const Email = Schema.transform(
  Schema.String.annotations({ ...emailRule, examples: ["user@example.com"] }),
  Schema.String.pipe(
    Schema.maxLength(254),
    Schema.pattern(/^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(\.[a-z\d-]+)+$/),
    Schema.brand("Email")
  ),
  { strict: true, decode: (text) => text.trim().toLowerCase(), encode: (email) => email }
).annotations(emailRule)
export type Email = typeof Email.Type

const nameRule = mustBe("1 to 100 characters, with no control characters")

export const Name = Schema.compose(Schema.String.annotations(nameRule), Schema.Trim)
  .pipe(Schema.pattern(/^[^\p{Cc}\p{Cs}]{1,100}$/u))
  .annotations(nameRule)

export const Role = Schema.Literal("user", "admin").annotations(mustBe("user or admin"))

const NewPassword = Schema.Redacted(
  Schema.String.pipe(Schema.minLength(8), Schema.maxLength(256)).annotations(mustBe("8 to 256 characters"))
)

// Not held to the rule for new passwords, so that tightening that rule locks nobody out.
const GivenPassword = Schema.Redacted(Schema.String.annotations(mustBe("a string")))

export const PasswordHash = Schema.Redacted(Schema.String.pipe(Schema.brand("PasswordHash")))
export type PasswordHash = typeof PasswordHash.Type

/** What the API shows of a user. The password hash is not part of it, so no reply can hold one. */
export class User extends Schema.Class<User>("User")({
  id: UserId,
  email: Email,
  name: Name,
  role: Role,
  createdAt: Schema.DateTimeUtc,
  updatedAt: Schema.DateTimeUtc
}) {}

export const Registration = requestBody("Registration", { email: Email, name: Name, password: NewPassword })
export type Registration = typeof Registration.Type

export const Credentials = requestBody("Credentials", { email: Email, password: GivenPassword })
export type Credentials = typeof Credentials.Type

export const UserPatch = requestBody("UserPatch", {
  email: Schema.optionalWith(Email, { exact: true }),
  name: Schema.optionalWith(Name, { exact: true }),
  role: Schema.optionalWith(Role, { exact: true }),
  password: Schema.optionalWith(NewPassword, { exact: true }),
  currentPassword: Schema.optionalWith(GivenPassword, { exact: true })
})
export type UserPatch = typeof UserPatch.Type
