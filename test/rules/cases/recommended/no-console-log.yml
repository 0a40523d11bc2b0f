id: no-console-log
valid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.fn("ship")(function* (sku: string) {
      yield* Effect.log("Shipping", sku)
    })
invalid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.fn("ship")(function* (sku: string) {
      console.log("Shipping", sku)
    })
