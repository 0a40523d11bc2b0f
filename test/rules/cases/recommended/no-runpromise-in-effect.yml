id: no-runpromise-in-effect
valid:
  - |
    import { Effect } from "effect"
    export const inStock = Effect.gen(function* () {
      return (yield* stock) > 0
    })
invalid:
  - |
    import { Effect } from "effect"
    export const inStock = Effect.gen(function* () {
      return Effect.runSync(stock) > 0
    })
marked:
  - |
    import { Effect, ManagedRuntime, pipe, Runtime } from "effect"
    import { runSync } from "effect/Effect"
    export const runs = [
      Effect.runPromiseExit(stock), // flagged
      Effect.runSyncExit(stock), // flagged
      Effect.runCallback(stock), // flagged
      runSync(stock), // flagged
      pipe(stock, Effect.runFork), // flagged
      stock.pipe(Effect.orDie, runSync), // flagged
      Effect.promise(() => Effect.runPromise<number, never>(stock)), // flagged
      Runtime.runPromise(runtime)(stock),
      ManagedRuntime.make(layer).runPromise(stock),
      Effect.runPromiseWith(services)(stock),
      stock.pipe(Effect.runForkWith(services)),
      runtime.runSync(stock)
    ]
    export type Run = typeof Effect.runPromise
  - |
    // src/server.ts
    import { Effect } from "effect"
    app.get("/", () => Effect.runPromise(stock))
    export const serve = Effect.gen(function* () {
      socket.on("data", () => { Effect.runFork(stock) }) // flagged
      yield* Effect.promise(() => stock.pipe(Effect.runPromise)) // flagged
    }).pipe(Effect.runFork)
  - |
    import { Effect } from "effect"
    if (import.meta.main) Effect.runFork(program)
    if (require.main === module) {
      program.pipe(Effect.runPromise)
    }
    if (import.meta.main || eager) Effect.runFork(program) // flagged
    if (import.meta.main) Effect.gen(function* () { Effect.runSync(stock) }) // flagged
