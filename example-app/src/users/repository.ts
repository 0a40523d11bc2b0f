import { SqlClient, type SqlError, SqlSchema } from "@effect/sql"
import { DateTime, Effect, Option, Schema } from "effect"
import { DatabaseLive } from "../database/client.ts"
import { type PageRequest, UserPage } from "../domain/page.ts"
import { type Email, PasswordHash, User, type UserId } from "../domain/user.ts"
import { EmailTakenError, LastAdminError, UserNotFoundError } from "../errors.ts"

const UserRow = Schema.Struct({ ...User.fields, passwordHash: PasswordHash, tokenVersion: Schema.Int })

/** A user with what proves who they are. The two are kept apart so that only `user` travels on. */
const toAccount = ({ passwordHash, tokenVersion, ...user }: typeof UserRow.Type) => ({
  user: new User(user),
  passwordHash,
  tokenVersion
})

const Changes = Schema.partialWith(UserRow.pick("email", "name", "role", "passwordHash"), { exact: true })

const causedBy = (text: string) => (error: SqlError.SqlError) => String(error.cause).includes(text)
const isDuplicateEmail = causedBy("UNIQUE constraint failed: users.email")
const isLastAdmin = causedBy("last admin")

/** Broken constraints become errors that a caller can act on. Any other database failure is a defect. */
export class UserRepository extends Effect.Service<UserRepository>()("UserRepository", {
  dependencies: [DatabaseLive],
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const selectWhere = (column: "id" | "email") =>
      SqlSchema.findOne({
        Request: Schema.String,
        Result: UserRow,
        execute: (value) => sql`SELECT * FROM users WHERE ${sql(column)} = ${value}`
      })
    const selectById = selectWhere("id")
    const selectByEmail = selectWhere("email")

    const selectPage = SqlSchema.findAll({
      Request: Schema.Struct({ limit: Schema.Int, offset: Schema.Int }),
      Result: User,
      execute: ({ limit, offset }) => sql`
        SELECT id, email, name, role, created_at, updated_at FROM users
        ORDER BY created_at, rowid LIMIT ${limit} OFFSET ${offset}`
    })

    const selectCount = SqlSchema.single({
      Request: Schema.Void,
      Result: Schema.Struct({ total: Schema.Int }),
      execute: () => sql`SELECT count(*) AS total FROM users`
    })

    const insertRow = SqlSchema.void({
      Request: UserRow.omit("tokenVersion"),
      execute: (row) => sql`INSERT INTO users ${sql.insert(row)}`
    })

    // A new password raises the token version, which revokes every token issued before it.
    const updateRow = SqlSchema.findOne({
      Request: Schema.Struct({ ...UserRow.pick("id", "updatedAt").fields, changes: Changes }),
      Result: User,
      execute: ({ changes, id, updatedAt }) => sql`
        UPDATE users
        SET ${sql.update({ ...changes, updatedAt })}, token_version = token_version + ${changes.passwordHash ? 1 : 0}
        WHERE id = ${id}
        RETURNING id, email, name, role, created_at, updated_at`
    })

    const findById = Effect.fn("UserRepository.findById")(function* (id: UserId) {
      return Option.map(yield* selectById(id), toAccount)
    }, Effect.orDie)

    const findByEmail = Effect.fn("UserRepository.findByEmail")(function* (email: Email) {
      return Option.map(yield* selectByEmail(email), toAccount)
    }, Effect.orDie)

    const list = Effect.fn("UserRepository.list")(function* (page: PageRequest) {
      const items = yield* selectPage(page)
      const { total } = yield* selectCount()
      return new UserPage({ items, total, ...page })
    }, Effect.orDie)

    const insert = Effect.fn("UserRepository.insert")(function* (user: User, passwordHash: PasswordHash) {
      yield* insertRow({ ...user, passwordHash }).pipe(
        Effect.catchTags({
          SqlError: (error) => (isDuplicateEmail(error) ? Effect.fail(new EmailTakenError()) : Effect.die(error)),
          ParseError: Effect.die
        })
      )
    })

    const update = Effect.fn("UserRepository.update")(function* (id: UserId, changes: typeof Changes.Type) {
      const updated = yield* updateRow({ id, changes, updatedAt: yield* DateTime.now }).pipe(
        Effect.catchTags({
          SqlError: (error): Effect.Effect<never, EmailTakenError | LastAdminError> => {
            if (isDuplicateEmail(error)) return Effect.fail(new EmailTakenError())
            return isLastAdmin(error) ? Effect.fail(new LastAdminError()) : Effect.die(error)
          },
          ParseError: Effect.die
        })
      )
      if (Option.isNone(updated)) return yield* new UserNotFoundError()
      return updated.value
    })

    const remove = Effect.fn("UserRepository.remove")(function* (id: UserId) {
      const removed = yield* sql`DELETE FROM users WHERE id = ${id} RETURNING id`.pipe(
        Effect.catchTag("SqlError", (error) =>
          isLastAdmin(error) ? Effect.fail(new LastAdminError()) : Effect.die(error)
        )
      )
      if (removed.length === 0) return yield* new UserNotFoundError()
    })

    return { findById, findByEmail, list, insert, update, remove }
  })
}) {}
