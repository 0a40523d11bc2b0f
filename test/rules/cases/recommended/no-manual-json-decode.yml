id: no-manual-json-decode
valid:
  - |
    import { Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readOrder = Schema.decodeUnknown(Schema.parseJson(Order))
invalid:
  - |
    import { Effect } from "effect"
    export const readOrder = (text: string) => Effect.try(() => JSON.parse(text))
marked:
  - |
    import { Effect, Schema } from "effect"
    export const decoders = [
      Effect.try(() => JSON.parse(text) as Order), // flagged
      Effect.try((): unknown => (JSON.parse(text))), // flagged
      Effect.try(function () { /* may throw */ return JSON.parse(text) as unknown as Order }), // flagged
      Effect.try({ catch: toError, try: () => { return globalThis.JSON.parse(text) } }), // flagged
      Effect.try({ try() { return JSON.parse(text) }, catch: toError }), // flagged
      Effect.try<Order, Bad>({ try: () => JSON.parse(text), catch: toError }), // flagged
      Effect.try(() => JSON.parse(text).total),
      Effect.try(() => { check(text); return JSON.parse(text) }),
      Effect.try(() => Schema.decodeUnknownSync(Order)(JSON.parse(text))),
      Effect.try({ try: read, catch: () => JSON.parse(fallback) }),
      Effect.sync(() => JSON.parse(text)),
      (JSON) => Effect.try(() => JSON.parse(text))
    ]
