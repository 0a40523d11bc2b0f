id: no-non-effect-yield
valid:
  - |
    import { Deferred, Effect, Exit, Option, Ref, Result } from "effect"
    export const a = Effect.gen(function* () {
      const count = yield* Ref.make(0)
      yield* count
      yield* Option.some(1)
      yield* Result.succeed(1)
      yield* (yield* Deferred.make())
      yield* (yield* Effect.forkChild(Effect.void))
      yield* Exit.void
      yield* Ref.get(count)
    })
    export const b = Option.gen(function* () { return yield* Option.some(1) })
marked:
  - |
    // Effect 4
    import { Deferred, Effect, Exit, Option, Ref, Result } from "effect"
    export const a = Effect.gen(function* () {
      const count = yield* Ref.make(0)
      yield* count // flagged
      yield* Option.some(1) // flagged
      yield* Result.succeed(1) // flagged
      yield* (yield* Deferred.make()) // flagged
      yield* (yield* Effect.forkChild(Effect.void)) // flagged
      yield* Exit.void
      yield* Ref.get(count)
    })
    export const b = Option.gen(function* () { return yield* Option.some(1) })
  - |
    // Effect 4-pre
    import { Deferred, Effect, Exit, Option, Ref, Result } from "effect"
    export const a = Effect.gen(function* () {
      const count = yield* Ref.make(0)
      yield* count
      yield* Option.some(1)
      yield* Result.succeed(1)
      yield* (yield* Deferred.make())
      yield* (yield* Effect.forkChild(Effect.void))
      yield* Exit.void
      yield* Ref.get(count)
    })
    export const b = Option.gen(function* () { return yield* Option.some(1) })
