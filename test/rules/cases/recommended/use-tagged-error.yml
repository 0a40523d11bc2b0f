id: use-tagged-error
valid:
  - |
    // src/errors.ts
    import { Schema } from "effect"
    export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", { sku: Schema.String }) {}
invalid:
  - |
    // src/errors.ts
    import { Effect } from "effect"
    export class OutOfStock extends Error {}
    export const refuse = Effect.fail(new OutOfStock())
