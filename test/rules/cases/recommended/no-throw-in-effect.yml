id: no-throw-in-effect
valid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) return yield* new OutOfStock({ sku })
      return left - 1
    })
invalid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) throw new OutOfStock({ sku })
      return left - 1
    })
