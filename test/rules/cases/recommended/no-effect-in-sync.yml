id: no-effect-in-sync
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.flatten(Effect.map(count, (n) => Effect.log(n)))
  - |
    import { Effect } from "effect"
    export const a = Effect.succeed(Effect.log("later"))
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.map(count, (n) => Effect.log(n))
  - |
    import { Effect } from "effect"
    export const a = Effect.try({ try: read, catch: (cause) => Effect.fail(cause) })
marked:
  - |
    // needs the model
    import { Effect } from "effect"
    declare const send: (n: number) => Effect.Effect<void>
    export const staged = Effect.gen(function* () {
      const later = yield* Effect.withSpan("stage")(Effect.sync(() => send(1)))
      yield* later
      yield* Effect.withSpan("stage")(Effect.sync(() => send(2))) // flagged
    })
  - |
    // needs the model
    import { Effect, Layer, Stream } from "effect"

    declare const send: (n: number) => Effect.Effect<void>
    declare const count: Effect.Effect<number>
    declare const twoStage: (stages: Effect.Effect<Effect.Effect<void>>) => void
    export const wrong = Effect.gen(function* () {
      yield* count.pipe(Effect.map(send), Effect.withSpan("send"), Effect.asVoid) // flagged
      yield* count.pipe(Effect.map((n) => { if (n > 1) return send(n) })) // flagged
      yield* count.pipe(Effect.map(send), Effect.flatMap(() => count)) // flagged
      const sent = yield* Effect.try({ try: () => send(1), catch: String }) // flagged
      yield* Effect.succeed(send(1)) // flagged
      yield* count.pipe(Effect.mapError(send)) // flagged
    })
    export const declaredVoid: Effect.Effect<void> = Effect.sync(() => send(1)) // flagged
    const prepare = (n: number) => Effect.sync(() => send(n))
    export const right = Effect.gen(function* () {
      yield* yield* prepare(1)
      yield* count.pipe(Effect.map(send), Effect.withSpan("send"), Effect.flatMap((next) => next))
      yield* Effect.all([yield* Effect.map(count, send)])
      twoStage(Effect.map(count, send))
    })
    export const declared = (): Effect.Effect<Effect.Effect<void>> => Effect.map(count, send)
    export const spanned = Effect.map(prepare(1), Effect.withSpan("inner"))
    export const traced = Effect.map(count, Effect.fn(function* (n) { yield* send(n) })) // flagged
    export const handler = Layer.effect(Handler, Effect.map(count, send))
    export const pulled = Stream.fromPull(Effect.map(count, send))
