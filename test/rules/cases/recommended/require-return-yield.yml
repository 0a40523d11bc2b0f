id: require-return-yield
valid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number | undefined) {
      if (left === undefined) {
        return yield* new OutOfStock({ sku })
      }
      return left
    })
invalid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number | undefined) {
      if (left === undefined) {
        yield* new OutOfStock({ sku })
      }
      return left
    })
