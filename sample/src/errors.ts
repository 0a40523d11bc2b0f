import { Data } from "effect"

export class OutOfStock extends Data.TaggedError("OutOfStock")<{ readonly sku: string }> {}
