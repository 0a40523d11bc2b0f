import * as Fx from "effect/Effect"

const shelves = new Map([["teapot", 3]])

export const stockOf = (sku: string) => Fx.sync(() => shelves.get(sku) ?? 0)

export const reserve = Fx.fn("reserve")(function* (sku: string) {
  if (!shelves.has(sku)) throw new Error("unknown product")
  shelves.set(sku, (yield* stockOf(sku)) - 1)
  console.log("reserved", sku)
})
