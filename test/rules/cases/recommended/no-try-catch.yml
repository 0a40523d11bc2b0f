id: no-try-catch
valid:
  - |
    import { Effect } from "effect"
    export const reserved = reserve.pipe(Effect.catchTag("OutOfStock", () => Effect.succeed(0)))
invalid:
  - |
    import { Effect } from "effect"
    export const reserved = Effect.gen(function* () {
      try {
        return yield* reserve
      } catch {
        return 0
      }
    })
marked:
  - |
    import { Effect } from "effect"
    export const inFn = Effect.fn("inFn")(function* () {
      try { return yield* reserve } catch (error) { return 0 } // flagged
    })
    export function plain() {
      try { charge() } catch { refund() } finally { unlock() } // flagged
      try { charge() } finally { unlock() }
      try{charge()}catch{} // flagged
      try { charge() } /* then */ catch /* any */ (error) {} // flagged
    }
    export class Till { open() { try { charge() } catch {} } } // flagged
    export const wrappers = [
      Effect.try(() => { try { return charge() } catch { return 0 } }),
      Effect.try({ try: () => { try { return charge() } catch { return 0 } }, catch: toError }),
      Effect.try({ try() { try { return charge() } catch { return 0 } }, catch: toError }),
      Effect.tryPromise({ "try": async () => { try { return await charge() } catch { return 0 } }, catch: toError }),
      Effect.promise(async function () { try { return await charge() } catch { return 0 } }),
      Effect.sync((() => { try { return charge() } catch { return 0 } }) as () => number),
      Effect.async<number>((resume) => { socket.on("data", () => { try { resume(read()) } catch {} }) }),
      Effect.callback((resume) => { try { resume(read()) } catch {} })
    ]
    export const inHandler = Effect.try({ try: charge, catch: () => { try { return describe() } catch { return "" } } }) // flagged
    export const inMap = Effect.map(stock, () => { try { return charge() } catch { return 0 } }) // flagged
    export const nearer = Effect.sync(() => Effect.gen(function* () { try { yield* stock } catch {} })) // flagged
    export const method = promise.catch(() => 0)
  - |
    // src/main.ts
    import { Effect } from "effect"
    try { start() } catch { stop() }
    export const program = Effect.gen(function* () {
      try { yield* stock } catch {} // flagged
      const parse = () => { try { return charge() } catch { return 0 } }
      yield* Effect.sync(() => { try { charge() } catch {} })
    })
  - |
    // src/orders.test.ts
    import { Effect } from "effect"
    export const program = Effect.gen(function* () { try { yield* stock } catch {} })
  - |
    import { Effect } from "another-library"
    try { charge() } catch {}
