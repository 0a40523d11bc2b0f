id: prefer-schema-error
valid:
  - |
    import { Data, Schema } from "effect"
    export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", {}) {}
    export class Sent extends Data.TaggedClass("Sent") {}
    export const make = (Data) => class extends Data.TaggedError("Late") {}
invalid:
  - |
    import { Data } from "effect"
    export class OutOfStock extends Data.TaggedError("OutOfStock") {}
marked:
  - |
    import { TaggedError } from "effect/Data"
    import * as Fx from "effect"
    export class OutOfStock extends TaggedError("OutOfStock")<{ readonly sku: string }> {} // flagged
    export const Late = Fx.Data.TaggedError("Late") // flagged
