import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer, Option, Schema } from "effect"
import { Email } from "../domain/user.ts"
import { CommandUsageError } from "../errors.ts"
import { UserRepository } from "../users/repository.ts"

// The first admin is made by whoever can reach the database file. No route does it, so no stranger can be first.
const makeAdmin = Effect.gen(function* () {
  const [email] = yield* Schema.decodeUnknown(Schema.Tuple(Email))(process.argv.slice(2)).pipe(
    Effect.mapError(() => new CommandUsageError({ message: "Usage: npm run make-admin -- <email>" }))
  )
  const repository = yield* UserRepository
  const account = yield* repository.findByEmail(email)
  if (Option.isNone(account)) {
    return yield* new CommandUsageError({
      message: `No user has the email ${email}. Register first, and check DATA_DIR.`
    })
  }
  yield* repository.update(account.value.user.id, { role: "admin" })
  yield* Console.log(`${email} is now an admin.`)
})

makeAdmin.pipe(
  Effect.provide(Layer.provide(UserRepository.Default, NodeContext.layer)),
  Effect.tapError((error) => Console.error(error.message)),
  Effect.tapDefect((cause) => Effect.logError("make-admin failed", cause)),
  NodeRuntime.runMain({ disableErrorReporting: true })
)
