id: require-scoped-layer
valid:
  - |
    import { Context, Effect, Fiber, Layer, Scope } from "effect"
    export const A = Layer.effectDiscard(Effect.addFinalizer(close))
marked:
  - |
    // Effect 3
    import { Context, Effect, Fiber, Layer, Scope } from "effect"

    declare const lease: () => Effect.Effect<number, never, Scope.Scope>
    const effect = Effect.gen(function* () { return { id: yield* lease() } })
    export const A = Layer.effect(Tag, effect) // flagged
    export const B = connect.pipe(Effect.acquireRelease(close), Layer.effect(Tag)) // flagged
    export const C = Layer.effectDiscard(Effect.flatMap(connect, () => Layer.build(A))) // flagged
    export class D extends Effect.Service<D>()("D", { effect }) {} // flagged
    export const E = Layer.effect(Tag, effect.pipe(Effect.scoped))
    export const F = Layer.effect(Tag, effect.pipe(Scope.extend(scope)))
    export const G = Layer.effect(Tag, effect.pipe(Effect.provideService(Scope.Scope, scope)))
    export const H = Layer.effect(Tag, inOwnScope(effect))
    export const I = Layer.effect(Tag, Effect.gen(function* () { return { lease: Effect.gen(function* () { yield* lease() }) } }))
  - |
    // Effect 4
    import { Context, Effect, Fiber, Layer, Scope } from "effect"
    export const A = Layer.effectDiscard(Effect.addFinalizer(close))
