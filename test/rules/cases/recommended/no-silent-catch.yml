id: no-silent-catch
valid:
  - |
    import { Effect } from "effect"
    export const shown = stock.pipe(
      Effect.tapError((error) => Effect.logWarning("Stock is unknown", error)),
      Effect.orElseSucceed(() => 0)
    )
invalid:
  - |
    import { Effect } from "effect"
    export const shown = stock.pipe(Effect.catchAll(() => Effect.succeed(0)))
marked:
  - |
    import { Effect, pipe } from "effect"
    export const silent = [
      Effect.catchAll(stock, () => Effect.succeed(0)), // flagged
      pipe(stock, Effect.catchAllCause((_cause) => Effect.void)), // flagged
      stock.pipe(Effect.catchAllDefect(_ => Effect.succeedNone)), // flagged
      stock.pipe(Effect.catch((error: unknown) => Effect.succeedSome(0))), // flagged
      stock.pipe(Effect.catchCause(function () { return Effect.succeed([] as const) })), // flagged
      stock.pipe(Effect.catchDefect(() => { const none = 0; return Effect.succeed(none) })), // flagged
      stock.pipe(Effect.catchAll((error) => /* error is harmless */ Effect.succeed("error"))), // flagged
      stock.pipe(Effect.catchAll((error) => Effect.succeed({ error: true, code: last.error }))), // flagged
      stock.pipe(Effect.catchAll(() => (Effect.succeed(0) as Effect.Effect<number>))), // flagged
      stock.pipe(Effect.catchAll(() => (open ? Effect.succeed(1) : Effect.void))), // flagged
      stock.pipe(Effect.catchAll(() => Effect.void.pipe(Effect.as(0)))), // flagged
      stock.pipe(Effect.catchAll(() => Effect.gen(function* () { return 0 }))), // flagged
      stock.pipe(Effect.catchAll(() => Effect.gen(function* () { return yield* Effect.succeed(0) }))), // flagged
      stock.pipe(Effect.catchAll(Effect.fnUntraced(function* (_error) { return 0 }))), // flagged
      stock.pipe(Effect.catchAll(() => Effect.void /* fine */,)), // flagged
      stock.pipe(Effect.tap(Effect.log), Effect.catchAll(() => Effect.void)), // flagged
      stock.pipe(Effect.catchAll(() => Effect.void), Effect.tapError(Effect.logError)), // flagged
      Effect.all([stock.pipe(Effect.tapError(report)), price.pipe(Effect.catchAll(() => Effect.void))]), // flagged
      Effect.fn("load")(function* () {}, Effect.catchAll(() => Effect.void)) // flagged
    ]
    export const reported = [
      stock.pipe(Effect.tapErrorCause(Effect.logError), Effect.retry(policy), Effect.catchAll(() => Effect.void)),
      stock.pipe(Effect.tapErrorTag("OutOfStock", report), Effect.catchAll(() => Effect.void)),
      stock.pipe(Effect.tapCause(report)).pipe(Effect.catchCause(() => Effect.void)),
      pipe(Effect.tapError(stock, report), Effect.catchAll(() => Effect.void)),
      Effect.catchAll(Effect.tapError(stock, report), () => Effect.void),
      Effect.catchAll(stock.pipe(Effect.tapError(report)), () => Effect.void),
      stock.pipe(Effect.catchAll(() => Effect.succeed(0).pipe(Effect.tap(() => Effect.log("none"))))),
      stock.pipe(Effect.catchAll(() => Effect.void.pipe(Effect.as(0), Effect.tap(Effect.log)))),
      stock.pipe(Effect.catchAll(() => { logger.warn("none"); return Effect.void })),
      stock.pipe(Effect.catchAll(() => Effect.gen(function* () { yield* Effect.log("none"); return 0 }))),
      stock.pipe(Effect.catchAll((error) => Effect.succeed({ error }))),
      stock.pipe(Effect.catchAll((error) => Effect.succeed(`${error}`))),
      stock.pipe(Effect.catchAll(({ message }) => Effect.succeed(message))),
      stock.pipe(Effect.catchAll((error) => Effect.gen(function* () { return error.message }))),
      stock.pipe(Effect.catchAll(() => (open ? Effect.void : Effect.fail(closed)))),
      stock.pipe(Effect.catchAll(() => { if (open) return Effect.void; return Effect.die(closed) })),
      stock.pipe(Effect.catchAll(() => fromCache), Effect.catchAll(recover), Effect.catchAll(() => recover())),
      stock.pipe(Effect.catchTags({ OutOfStock: () => Effect.void })),
      promise.catch(() => Effect.void)
    ]
  - |
    // src/orders.ts, Effect 4
    import { catch as recover, void as nothing } from "effect/Effect"
    export const aliased = stock.pipe(recover(() => nothing)) // flagged
  - |
    import { Effect } from "effect"
    export const meantToFail = stock.pipe(Effect.catchAll(() => Effect.gen(function* () { return Effect.fail("gone") })))
