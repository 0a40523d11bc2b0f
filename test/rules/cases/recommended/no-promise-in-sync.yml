id: no-promise-in-sync
valid:
  - |
    import { Effect } from "effect"
    export const pay = Effect.tryPromise({ try: () => charge(), catch: (cause) => new PaymentError({ cause }) })
invalid:
  - |
    import { Effect } from "effect"
    export const pay = Effect.sync(async () => await charge())
marked:
  - |
    // needs the model
    import { Effect } from "effect"
    async function load() {}
    export const save = async () => {}
    export const lost = [
      Effect.sync(async()=>{}), // flagged
      Effect.sync(async function () {}), // flagged
      Effect.sync((async () => {})), // flagged
      Effect.try({ try: async () => charge(), catch: toError }), // flagged
      Effect.try({ async try() {}, catch: toError }), // flagged
      Effect.map(stock, async left => left), // flagged
      stock.pipe(Effect.map((left) => Promise.resolve(left))), // flagged
      Effect.sync(() => new Promise(start)), // flagged
      Effect.sync(() => { return charge().then(read).catch(report) }), // flagged
      Effect.try(() => fetch(url)), // flagged
      Effect.try(() => import("./prices.js")), // flagged
      Effect.sync((): Promise<number> => charge()), // flagged
      Effect.sync(() => Effect.runPromiseWith(services)(stock)), // flagged
      Effect.sync(load), // flagged
      Effect.sync(() => (cached ? cached : Promise.resolve(0))), // flagged
      Effect.sync(() => save()), // flagged
      Effect.try({ try: save, catch: toError }) // flagged
    ]
    export const fine = [
      Effect.promise(async () => {}),
      Effect.tryPromise(load),
      Effect.sync(() => charge()),
      Effect.sync(() => async () => {}),
      Effect.sync(() => ({ load, save: async () => {} })),
      Effect.sync(() => load),
      Effect.sync(() => void load()),
      Effect.sync(() => { load().then(report) }),
      Effect.sync(() => Promise.withResolvers()),
      Effect.sync(async function* () {}),
      Effect.map(stock, async => async),
      Effect.map(context, (services) => Effect.runPromiseExitWith(services)),
      Effect.try({ try: charge, catch: async () => {} }),
      (load) => Effect.sync(load),
      rows.map(async () => {})
    ]
  - |
    // needs the model
    import { Effect } from "effect"
    declare function save(): Promise<void>
    declare const load: () => Promise<number>
    declare const readFile: () => Promise<number> | number
    declare function read(done: () => void): void
    declare function read(): Promise<string>
    function send(): Promise<void> { return post() }
    function started(): Promise<void>[] { return [] }
    export const declared = [
      Effect.sync(() => save()), // flagged
      Effect.try(() => load()), // flagged
      Effect.sync(send), // flagged
      Effect.sync(() => readFile()),
      Effect.sync(() => read(done)),
      Effect.sync(() => started())
    ]
    export const local = Effect.gen(function* () {
      const flush = async () => {}
      const send = () => 1
      yield* Effect.sync(() => flush()) // flagged
      yield* Effect.sync(() => send())
      yield* Effect.forEach(steps, (flush) => Effect.sync(() => flush()))
      for (const flush of steps) yield* Effect.sync(flush)
    })
  - |
    // needs the model
    import { Effect } from "effect"
    const settle = <A>(self: Effect.Effect<Promise<A>>) => Effect.flatMap(self, (pending) => Effect.promise(() => pending))
    function traced<A>(self: Effect.Effect<A>) { return Effect.withSpan(self, "call") }
    export const waitedFor = [
      settle(client.pipe(Effect.map(async (api) => api.list()))),
      client.pipe(Effect.map(async (api) => api.list()), settle),
      traced(client.pipe(Effect.map(async (api) => api.list()))), // flagged
      client.pipe(settle, Effect.map(async (api) => api.list())) // flagged
    ]
