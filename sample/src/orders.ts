import { Data, Effect } from "effect"
import { OutOfStock } from "./errors.js"
import { reserve, stockOf } from "./stock.js"

export class CardDeclined extends Data.TaggedError("CardDeclined")<{ readonly cents: number }> {}

const charge = (cents: number) => (cents > 50_000 ? Effect.fail(new CardDeclined({ cents })) : Effect.void)

export const placeOrder = Effect.fn("placeOrder")(function* (sku: string, cents: number) {
  const left = yield* stockOf(sku)
  if (left === 0) {
    yield* Effect.fail(new OutOfStock({ sku }))
  }
  reserve(sku)
  yield* charge(cents)
  Effect.log("order placed", sku)
  return { sku, cents }
})
