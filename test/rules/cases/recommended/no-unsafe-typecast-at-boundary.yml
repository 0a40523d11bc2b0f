id: no-unsafe-typecast-at-boundary
valid:
  - |
    import { Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readOrder = (request: { body: unknown }) => Schema.decodeUnknown(Order)(request.body)
invalid:
  - |
    import { Effect } from "effect"
    export const readOrder = (request: { body: unknown }) => Effect.succeed(request.body as { total: number })
marked:
  - |
    import { Effect, Schema } from "effect"
    export const casts = async () => [
      (JSON.parse(text)) as Order[], // flagged
      JSON.parse(text) as any as Order, // flagged
      JSON.parse(text) as Record<string, unknown>, // flagged
      await reply.json() as Order, // flagged
      reply?.json() as Promise<Order>, // flagged
      (await (await fetch(url)).text()) as Sku, // flagged
      request.body! as Order, // flagged
      ctx.request?.body as unknown as Order, // flagged
      delivery.body as Order, // flagged
      Effect.try(() => { check(); return JSON.parse(text) as Order }), // flagged
      JSON.parse(text) as unknown,
      JSON.parse(request.body as string),
      reply.json() as Promise<unknown>,
      reply.body as ReadableStream<Uint8Array>,
      document.body as HTMLElement,
      frame.contentDocument.body as Editable,
      node.body as Block,
      reply.json({ ok: true }) as Reply,
      reply.status as Status,
      Effect.try(() => JSON.parse(text) as Order),
      Schema.decodeUnknownSync(Order)(JSON.parse(text)) as Order
    ]
    export const yielded = Effect.gen(function* () {
      const one = (yield* reply.json) as Order // flagged
      const two = (yield* Effect.promise(() => reply.json())) as Order // flagged
      const three = (yield* Effect.tryPromise({ try: () => reply.json(), catch: toError })) as Order // flagged
      const four = (yield* Effect.promise(() => load())) as Order
    })
  - |
    import { Effect } from "effect"
    export const parsed = <Order>JSON.parse(text) // flagged
    export const twice = <Order>(<unknown>request.body) // flagged
    export const awaited = async () => <Order>await reply.json() // flagged
    export const honest = <unknown>JSON.parse(text)
  - |
    import { Effect } from "effect"
    export const streams = [
      response.body as unknown as Readable,
      response.body as stream.Readable,
      response.body as AsyncIterable<Uint8Array>,
      response.body as AsyncIterable<Order> // flagged
    ]
