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
marked:
  - |
    import { Data, Schema, Schema as S } from "effect"
    import { TaggedError } from "effect/Data"
    import * as Other from "another-library"
    class Plain extends Data.TaggedError("Plain") {} // flagged
    export class Untagged extends Data.Error<{ id: string }> {} // flagged
    export class Wire extends S.TaggedError<Wire>("id")("Wire", {}) {} // flagged
    export class Four extends Schema.Error<Four>("Four")({}) {} // flagged
    export class Beta extends Schema.TaggedErrorClass<Beta>()("Beta", {}) {} // flagged
    export class BetaToo extends Schema.ErrorClass<BetaToo>("BetaToo")({}) {} // flagged
    export class Bare extends TaggedError("Bare")<{}> {} // flagged
    export abstract class Base extends Data.TaggedError("Base")<{ id: string }> {} // flagged
    export const Made = Data.TaggedError("Made") // flagged
    export const make = () => class extends Data.TaggedError("Local") {} // flagged
    export class Model extends Schema.TaggedClass<Model>()("Model", {}) {}
    export class Value extends Data.TaggedClass("Value")<{}> {}
    export class Foreign extends Other.Data.TaggedError("Foreign") {}
    export const field = Schema.Error()
  - |
    // src/Errors.ts
    import { Data } from "effect"
    export class Home extends Data.TaggedError("Home") {}
  - |
    // src/order.ERRORS.mts
    import { Data } from "effect"
    export class Home extends Data.TaggedError("Home") {}
  - |
    // src/Errors/order/stock.ts
    import { Data } from "effect"
    export class Home extends Data.TaggedError("Home") {}
  - |
    // src/terrors.ts
    import { Data } from "effect"
    export class Away extends Data.TaggedError("Away") {} // flagged
