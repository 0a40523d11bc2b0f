import { DateTime, Effect, Option, type Redacted } from "effect"
import { Passwords } from "../auth/passwords.adapter.ts"
import type { PageRequest } from "../domain/page.ts"
import { type Registration, User, UserId, type UserPatch } from "../domain/user.ts"
import { EmptyPatchError, PasswordNotConfirmedError, UserNotFoundError } from "../errors.ts"
import { Welcome } from "../notifications/welcome.ts"
import { randomUuid } from "../random.adapter.ts"
import { requireAdmin, requireSelfOrAdmin } from "./policy.ts"
import { UserRepository } from "./repository.ts"

/** What can be done to users, and by whom. `actor` is the user who asks. */
export class Users extends Effect.Service<Users>()("Users", {
  dependencies: [UserRepository.Default, Passwords.Default, Welcome.Default],
  effect: Effect.gen(function* () {
    const repository = yield* UserRepository
    const passwords = yield* Passwords
    const welcome = yield* Welcome

    const getAccount = Effect.fn("Users.getAccount")(function* (id: UserId) {
      const account = yield* repository.findById(id)
      if (Option.isNone(account)) return yield* new UserNotFoundError()
      return account.value
    })

    // A stolen token must not be enough to take the account for good.
    const confirmPassword = Effect.fn("Users.confirmPassword")(function* (
      id: UserId,
      given: Redacted.Redacted | undefined
    ) {
      const { passwordHash } = yield* getAccount(id)
      const confirmed = given !== undefined && (yield* passwords.verify(given, passwordHash))
      if (!confirmed) return yield* new PasswordNotConfirmedError()
    })

    const register = Effect.fn("Users.register")(function* ({ email, name, password }: Registration) {
      const passwordHash = yield* passwords.hash(password)
      const id = UserId.make(yield* randomUuid)
      const now = yield* DateTime.now
      const user = new User({ id, email, name, role: "user", createdAt: now, updatedAt: now })
      yield* repository.insert(user, passwordHash).pipe(
        Effect.zipRight(Effect.logInfo("User registered").pipe(Effect.annotateLogs({ userId: id }))),
        Effect.zipRight(welcome.send(user)),
        // A caller who hangs up here must not leave a user who was never welcomed.
        Effect.uninterruptible
      )
      return user
    })

    const get = Effect.fn("Users.get")(function* (actor: User, id: UserId) {
      yield* requireSelfOrAdmin(actor, id)
      const { user } = yield* getAccount(id)
      return user
    })

    const list = Effect.fn("Users.list")(function* (actor: User, page: PageRequest) {
      yield* requireAdmin(actor)
      return yield* repository.list(page)
    })

    const update = Effect.fn("Users.update")(function* (actor: User, id: UserId, patch: UserPatch) {
      const { currentPassword, ...wanted } = patch
      const { password, role, ...details } = wanted
      const fields = Object.keys(wanted)
      yield* requireSelfOrAdmin(actor, id)
      if (fields.length === 0) return yield* new EmptyPatchError()
      // A form sends back the role that it read. Writing that again could undo a promotion made meanwhile.
      const keepsRole = role === undefined || (actor.id === id && role === actor.role)
      if (!keepsRole) yield* requireAdmin(actor)
      if (password !== undefined && actor.id === id) yield* confirmPassword(id, currentPassword)

      const profile = keepsRole ? details : { ...details, role }
      const changes = password === undefined ? profile : { ...profile, passwordHash: yield* passwords.hash(password) }
      const user = yield* repository.update(id, changes)
      yield* Effect.logInfo("User updated").pipe(Effect.annotateLogs({ userId: id, actorId: actor.id, fields }))
      return user
    })

    const remove = Effect.fn("Users.remove")(function* (actor: User, id: UserId) {
      yield* requireSelfOrAdmin(actor, id)
      yield* repository.remove(id)
      yield* Effect.logInfo("User deleted").pipe(Effect.annotateLogs({ userId: id, actorId: actor.id }))
    })

    return { register, get, list, update, remove }
  })
}) {}
