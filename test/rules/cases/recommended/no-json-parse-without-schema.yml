id: no-json-parse-without-schema
valid:
  - |
    import { Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readOrder = Schema.decodeUnknown(Schema.parseJson(Order))
invalid:
  - |
    import { Effect } from "effect"
    export const readTotal = (text: string) => Effect.succeed(JSON.parse(text).total)
marked:
  - |
    import { Effect, pipe, Schema as S } from "effect"
    const decode = S.decodeUnknown(Order)
    export const parses = [
      JSON.parse(text) as unknown, // flagged
      globalThis.JSON.parse(text), // flagged
      JSON?.parse(text).total, // flagged
      lines.map(JSON.parse), // flagged
      Effect.sync(() => JSON.parse(text)), // flagged
      Effect.try(() => JSON.parse(text).total), // flagged
      S.decodeUnknown(Order)(JSON.parse(text).order), // flagged
      validate(JSON.parse(text)), // flagged
      S.decodeUnknownEither(Order)(JSON.parse(text) as unknown),
      S.decodeSync(Order, options)(/* raw */ JSON.parse(text)),
      decode(JSON.parse(text)),
      pipe(JSON.parse(text), S.decodeUnknown(Order)),
      JSON.parse(JSON.stringify(order)),
      JSON5.parse(text),
      (JSON) => JSON.parse(text)
    ]
    export const honest: unknown = JSON.parse(text) // flagged
    export const inside: Page = { order: JSON.parse(text) } // flagged
    export const later: () => Order = () => JSON.parse(text) // flagged
    // Each of these has a more specific rule.
    export const cast = JSON.parse(text) as unknown as Order
    export const typed: Order = JSON.parse(text)
    export const checked: Order = JSON.parse(text) satisfies Order
    export const wrapped = Effect.try(() => JSON.parse(text))
  - |
    import { Schema } from "effect"
    const decodeOrder = Order.pipe(Schema.decodeUnknownSync)
    export const orders = [
      decodeOrder(JSON.parse(text)),
      Order.pipe(Schema.Array, Schema.decodeUnknown)(JSON.parse(text)),
      Order.pipe(Schema.encodeSync)(JSON.parse(text)) // flagged
    ]
