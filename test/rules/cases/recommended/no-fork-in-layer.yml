id: no-fork-in-layer
valid:
  - |
    import { Context, Effect, Fiber, Layer, Scope } from "effect"
    export const A = Layer.scopedDiscard(Effect.forkScoped(poll))
marked:
  - |
    // Effect 3
    import { Context, Effect, Fiber, Layer, Scope } from "effect"

    const start = Effect.fn("start")(function* () {
      yield* poll.pipe(Effect.forever, Effect.fork) // flagged
    })
    export const A = Layer.effect(Tag, Effect.gen(function* () {
      yield* start()
      const fiber = yield* Effect.fork(poll) // flagged
      yield* Effect.addFinalizer(() => Fiber.interrupt(fiber))
      const spinner = yield* Effect.fork(spin)
      yield* Fiber.interrupt(spinner)
      yield* Effect.forkScoped(Effect.gen(function* () { yield* Effect.fork(poll) }))
      return { refresh: Effect.gen(function* () { yield* Effect.fork(poll) }) }
    }))
    export const B = Effect.gen(function* () { yield* Effect.fork(poll) }).pipe(Effect.orDie, Layer.effectDiscard) // flagged
    export const C = poll.pipe(Effect.fork, Layer.scopedDiscard) // flagged
    export const D = Layer.effectDiscard(Effect.gen(function* () { yield* Effect.fork(poll); yield* Effect.never }))
    export const E = Layer.effectDiscard(Effect.fork(poll).pipe(Effect.flatMap(Fiber.join)))
  - |
    // Effect 4
    import { Context, Effect, Fiber, Layer, Scope } from "effect"

    export const A = Layer.effect(Tag)(Effect.gen(function* () { yield* Effect.forkChild(poll) })) // flagged
    export class B extends Context.Service<B>()("B", { make: Effect.gen(function* () { yield* Effect.forkChild(poll) }) }) {} // flagged
