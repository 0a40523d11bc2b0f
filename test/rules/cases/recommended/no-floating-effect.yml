id: no-floating-effect
valid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.gen(function* () {
      yield* Effect.log("Shipped")
    })
invalid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.gen(function* () {
      Effect.log("Shipped")
    })
marked:
  - |
    // needs the model
    import { Context, Effect, Option } from "effect"
    type Made<T> = T extends Effect.Effect<infer A, any, any> ? A : never
    type Either<T> = T extends string ? Effect.Effect<void> : void
    type Lifted<T> = { [K in keyof T]: () => Effect.Effect<T[K]> }
    const traced = <A>(body: () => Generator<any, A, any>) => Effect.gen(body).pipe(Effect.withSpan("bus"))
    const make = traced(function* () { return { emit: () => Effect.void, count: () => 0 } })
    class Bus extends Context.Tag("Bus")<Bus, Made<typeof make>>() {}
    const { emit } = Effect.serviceFunctions(Bus)
    declare const either: () => Either<number>
    declare const lifted: Lifted<{ size: number }> & { reset(): void }
    declare const named: { [K in "open" | "shut"]: () => Effect.Effect<void> }
    export const a = Effect.gen(function* () {
      const bus = yield* Bus
      bus.emit() // flagged
      bus.count()
      emit() // flagged
      either()
      lifted.size() // flagged
      lifted.reset()
      named.open() // flagged
      const optional = yield* Effect.serviceOption(Bus)
      if (Option.isSome(optional)) optional.value.emit() // flagged
    })
  - |
    // needs the model
    import { Atom } from "@effect-atom/atom-react"
    const count = Atom.make(0)
    export const onClick = () => {
      Atom.set(count, 1) // flagged
      Atom.make(1)
    }
  - |
    // needs the model
    import { Context, Data, Effect, Metric, Stream } from "effect"
    class Mail extends Context.Tag("Mail")<Mail, { send(to: string): Effect.Effect<void>; close(): void }>() {}
    class Bounced extends Data.TaggedError("Bounced") {}
    const greet = (to: string) => Effect.log(to)
    export const a = Effect.gen(function* () {
      const mail = yield* Mail
      mail.send("a") // flagged
      people.forEach(greet) // flagged
      Metric.increment(sent) // flagged
      Stream.make(1).pipe(Stream.tap(Effect.log)) // flagged
      if (late) new Bounced() // flagged
      mail.close()
      greet("a") satisfies Effect.Effect<void>
      expect(() => { greet("") }).toThrow()
    })
  - |
    import { Console, Effect, pipe, Ref } from "effect"
    import { logInfo } from "effect/Effect"
    Effect.gen(function* () {}) // flagged
    export const dropped = Effect.gen(function* () {
      Effect.fail(failure); // flagged
      logInfo("shipped") // flagged
      Effect.log("shipped").pipe(Effect.annotateLogs({ sku })) // flagged
      pipe(stock, Effect.tap(report), Effect.asVoid) // flagged
      stock.pipe(Effect.orDie /* last */) // flagged
      Console.log("shipped") // flagged
      Ref.set(count, 1) // flagged
      if (a) Effect.sleep(10) // flagged
      a && Effect.log("shipped") // flagged
      rows.forEach((row) => { Effect.log(row) }) // flagged
    })
    export async function awaited() { await Effect.sleep(10) } // flagged
    export const chained = () => { Effect.log(1).pipe(Effect.delay(1)).pipe(Effect.ignore) } // flagged
    export const kept = Effect.gen(function* () {
      yield* Effect.log("shipped")
      yield*
        Effect.log("shipped")
      pending = Effect.log("shipped")
      steps.push(Effect.log("shipped"))
      Effect.runFork(Effect.log("shipped"))
      Effect.runForkWith(services)(Effect.log("shipped"))
      Effect.log("shipped").pipe(Effect.runPromise).catch(report)
      Effect.log("shipped").pipe(Effect.provide(layer), NodeRuntime.runMain)
      Effect.log("shipped").pipe(runtime.runFork)
      pipe(Effect.log("shipped"), run)
      Effect.isEffect(stock)
      source.pipe(sink)
      // @ts-expect-error
      Effect.succeed()
      // @effect-diagnostics-next-line floatingEffect:off
      Effect.log("never")
    })
    export const shadowed = (Effect) => { Effect.log("mine") }
