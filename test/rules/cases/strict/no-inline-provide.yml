id: no-inline-provide
valid:
  - |
    import { Effect, Layer } from "effect"
    export const a = Effect.fn("a")(function* (Tenant, url) {
      const context = yield* Effect.context()
      yield* work.pipe(Effect.provide(context))
      yield* work.pipe(Effect.provide(Tenant))
      yield* work.pipe(Effect.provide(Database.layer({ url })))
      yield* work.pipe(Effect.provide(Http.layer.pipe(Layer.provide(Layer.succeed(BaseUrl, url)))))
      yield* work.pipe(Effect.provideService(Buyer, buyer))
    })
    export const b = Layer.provide(OrdersLive, DatabaseLive)
    export const program = work.pipe(Effect.provide(MainLayer))
  - |
    import { Effect } from "effect"
    export const handle = () => Effect.runPromise(work.pipe(Effect.provide(DatabaseLive)))
invalid:
  - |
    import { Effect } from "effect"
    export const a = () => work.pipe(Effect.provide(DatabaseLive))
marked:
  - |
    import { Effect as E, Layer } from "effect"
    export const a = E.gen(function* () {
      yield* E.provide(work, Mailer.Default) // flagged
      yield* work.pipe(E.provide([Mailer.layer, DatabaseLive])) // flagged
      yield* work.pipe(E.provide(Layer.merge(MailerLive, DatabaseLive))) // flagged
      yield* work.pipe(E.provide(MailerLive.pipe(Layer.provide(DatabaseLive)))) // flagged
    })
  - |
    // src/main.ts
    import { Effect } from "effect"
    export const a = () => work.pipe(Effect.provide(DatabaseLive))
  - |
    // src/commands/seed.ts
    import { Effect } from "effect"
    export const a = () => work.pipe(Effect.provide(DatabaseLive))
  - |
    // src/queue-worker.ts
    import { Effect } from "effect"
    export const a = () => work.pipe(Effect.provide(DatabaseLive))
  - |
    import { Effect } from "effect"
    import { layer } from "./database.js"
    export const count = Effect.fn(function* (size: number) {
      yield* Effect.provide(stock, layer) // flagged
      yield* Effect.provide(stock, Database.layer({ size: 4 })) // flagged
      yield* Effect.provide(stock, Database.layer({ size }))
    })
    export const within = (layer: Layer) => Effect.provide(stock, layer)
