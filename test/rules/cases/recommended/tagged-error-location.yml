id: tagged-error-location
valid:
  - |
    import { Data } from "effect"
    class Order extends Data.Class {}
invalid:
  - |
    // src/orders.ts
    import { Schema } from "effect"
    export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", { sku: Schema.String }) {}
