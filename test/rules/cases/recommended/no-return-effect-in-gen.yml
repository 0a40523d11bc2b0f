id: no-return-effect-in-gen
valid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) return yield* Effect.fail(new OutOfStock({ sku }))
      return left - 1
    })
invalid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) return Effect.fail(new OutOfStock({ sku }))
      return left - 1
    })
marked:
  - |
    // needs the model
    import { Data, Effect } from "effect"
    class Bounced extends Data.TaggedError("Bounced") {}
    const greet = (to: string) => Effect.log(to)
    export const a = Effect.gen(function* () {
      if (late) return new Bounced() // flagged
      return greet("a") // flagged
    })
    const prepare = Effect.gen(function* () { return greet("a") })
    const describe = Effect.fn(function* () { return new Bounced() })
    export const b = Effect.gen(function* () {
      const next = yield* prepare
      yield* next
      return yield* Effect.fail(yield* describe())
    })
  - |
    import { Effect, Layer, Stream } from "effect"
    export const createOrder = Effect.fn("createOrder")(function* () {
      if (a) return Effect.succeed(1) // flagged
      if (a) return Effect.void // flagged
      if (a) return (Effect.die("bug") as never) // flagged
      if (a) return b ? 1 : Effect.fail(failure) // flagged
      if (a) return cached ?? Effect.fail(failure) // flagged
      if (a) return stock.pipe(Effect.map(double)) // flagged
      if (a) return Effect.tryPromise(charge) // flagged
      if (a) return Effect.gen(function* () {}) // flagged
      if (a) return yield* Effect.fail(failure)
      if (a) return Effect.runSync(stock)
      if (a) return Effect.fn("inner")(function* () {})
      if (a) return { close: Effect.void }
      if (a) return () => { return Effect.void }
      // @effect-diagnostics-next-line returnEffectInGen:off
      return Effect.log("later")
    })
    export const meant = [
      Effect.gen(function* () { return Effect.succeed(1) }).pipe(Effect.flatten),
      Effect.flatten(Effect.gen(function* () { return Effect.succeed(1) })),
      Effect.fn(function* (): Effect.fn.Return<Effect.Effect<number>> { return Effect.succeed(1) }),
      Layer.effect(Auth, Effect.gen(function* () { return Effect.gen(function* () {}) })),
      Stream.transformPull(source, (pull) => Effect.gen(function* () { return Effect.suspend(() => pull) }))
    ]
    export const typed: Effect.Effect<Effect.Effect<number>> = Effect.gen(function* () { return Effect.succeed(1) })
    export const broken = Layer.effect(Auth, Effect.gen(function* () { return Effect.fail(failure) })) // flagged
    export const app = Effect.gen(function* () { return router.pipe(Effect.orDie) as HttpApp })
    export const method = Layer.succeed(Auth, { check: () => Effect.gen(function* () { return Effect.sync(check) }) }) // flagged
  - |
    import { Effect } from "effect"
    export const count = Effect.gen(function* () {
      return stock // flagged
        .find({ sku })
        .pipe(Effect.map(size))
    })
  - |
    import { Effect } from "effect"
    function* pay() {
      if (declined) return Effect.fail(new Declined()) // flagged
      return Effect.flatMap(card, charge) // flagged
    }
    function* prepare(): Effect.fn.Return<Effect.Effect<void>> {
      return Effect.void
    }
    export const programs = [Effect.gen(pay), Effect.fn(prepare)]
