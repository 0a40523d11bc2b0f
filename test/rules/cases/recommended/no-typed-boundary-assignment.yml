id: no-typed-boundary-assignment
valid:
  - |
    import { Effect, Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readTotal = Effect.fn("readTotal")(function* (text: string) {
      const order = yield* Schema.decodeUnknown(Schema.parseJson(Order))(text)
      return order.total
    })
invalid:
  - |
    import { Effect } from "effect"
    export const readTotal = Effect.fn("readTotal")(function* (text: string) {
      const order: { total: number } = JSON.parse(text)
      return order.total
    })
