import { Schema } from "effect"
import { UserId } from "./user.ts"

/** A token names its user and nothing that can go stale: the role is read from the database on every request. */
export const TokenClaims = Schema.Struct({ sub: UserId, tokenVersion: Schema.Int })
export type TokenClaims = typeof TokenClaims.Type

export class Session extends Schema.Class<Session>("Session")({
  token: Schema.Redacted(Schema.String),
  expiresAt: Schema.DateTimeUtc
}) {}
