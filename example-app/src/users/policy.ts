import { Effect } from "effect"
import type { User, UserId } from "../domain/user.ts"
import { AdminRequiredError } from "../errors.ts"

export const requireAdmin = (actor: User): Effect.Effect<void, AdminRequiredError> =>
  actor.role === "admin" ? Effect.void : Effect.fail(new AdminRequiredError())

/** Runs before any look-up, so a refusal does not tell whether the id exists. */
export const requireSelfOrAdmin = (actor: User, id: UserId): Effect.Effect<void, AdminRequiredError> =>
  actor.id === id ? Effect.void : requireAdmin(actor)
