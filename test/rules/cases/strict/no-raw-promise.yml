id: no-raw-promise
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.tryPromise({ try: async () => (await charge()).id, catch: toPaymentError })
    export const b = Effect.promise(() => new Promise((resolve) => charge().then(resolve)))
    app.get("/pay", async () => await charge())
    export const c = async () => await Effect.runPromise(a)
    export const d = runWithContext(a).then(report)
    export function serve(host) {
      const running = Effect.runPromise(a)
      host.waitUntil(running.then(report))
    }
    export const useCharge = () => async () => await charge()
    export const e = (Promise) => new Promise()
  - |
    import { Effect } from "effect"
    // Other code decides what these return.
    export class Room extends DurableObject {
      async alarm() {}
      override fetch = async () => new Response()
    }
    export const plugin = { "build:start": async () => {}, async *[Symbol.asyncIterator]() {} }
    export function onError() {
      return async () => {}
    }
  - |
    import { ManagedRuntime } from "effect"
    const runtime = ManagedRuntime.make(AppLive)
    export const stop = async () => await runtime.dispose()
  - |
    import { Effect } from "effect"
    // no-promise-in-sync reports these.
    export const a = Effect.map(order, async () => 1)
    export const b = Effect.sync(async () => 1)
invalid:
  - |
    import { Effect } from "effect"
    export async function pay() {}
marked:
  - |
    import { Effect } from "effect"
    export const a = async () => { // flagged
      await new Promise((resolve) => charge().then(resolve))
    }
    export const b = () => charge().then(report).then(finish) // flagged
    export const c = () => new Promise((resolve) => setTimeout(resolve)) // flagged
    export const d = orders.map(async (order) => await charge(order)) // flagged
    export class Till {
      async open() {} // flagged
    }
    export const e = Effect.gen(function* () {
      return { pay: async () => {} } // flagged
    })
  - |
    // src/pay.adapter.ts
    import { Effect } from "effect"
    export async function pay() {}
  - |
    import { Effect } from "effect"
    export const server = serve({ hooks: [...(audited ? [{ after: async () => audit() }] : [])] })
    export const options = { hooks: { before: async () => audit() } } satisfies ServerOptions
    export const plugin: Plugin = { async load() {} }
    export const orders: Orders = { find: async () => [] } // flagged
  - |
    "use server"
    import { Option } from "effect"
    export async function rename() {}
  - |
    import { Option } from "effect"
    export async function charge() {
      "use step"
      await pause()
    }
    const pause = () => new Promise((resolve) => setTimeout(resolve))
  - |
    import { Option } from "effect"
    export async function POST(request: Request) {}
  - |
    import { Option } from "effect"
    export const action = async ({ request }: Route.ActionArgs) => {}
  - |
    "use strict"
    import { Option } from "effect"
    export const action = async (order: Order) => {} // flagged
