id: no-return-effect-in-gen
valid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) return yield* Effect.fail(new OutOfStock({ sku }))
      return left - 1
    })
invalid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) return Effect.fail(new OutOfStock({ sku }))
      return left - 1
    })
