// The server and the plugins outlive each request, and answer it before they return.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import type { Failure } from "../core/errors.ts"

function outcomeOf<A, E>(exit: Exit.Exit<A, E>): Either.Either<A, E | Failure> {
  if (Exit.isSuccess(exit)) return Either.right(exit.value)
  const { cause } = exit
  return Either.left(
    Option.getOrElse(Cause.failureOption(cause), (): Failure => {
      if (process.env.EFFLINT_DEBUG) console.error(Cause.pretty(cause))
      return { message: `internal error: ${String(Cause.squash(cause))} (set EFFLINT_DEBUG=1 for the stack).` }
    })
  )
}

/** Runs an Effect that never waits. A fault of our own comes back as a failure like any other. */
export const runNow = <A, E>(effect: Effect.Effect<A, E>): Either.Either<A, E | Failure> =>
  outcomeOf(Effect.runSyncExit(effect))

export const runLater = <A, E>(effect: Effect.Effect<A, E>): Promise<Either.Either<A, E | Failure>> =>
  Effect.runPromiseExit(effect).then(outcomeOf)
