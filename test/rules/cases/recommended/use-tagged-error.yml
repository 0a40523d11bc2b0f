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
marked:
  - |
    import { Data } from "effect"
    export class Range extends RangeError {} // flagged
    export abstract class Base<A> extends Error implements Coded {} // flagged
    export default class extends globalThis.Error {} // flagged
    export const Anonymous = class extends TypeError {} // flagged
    export class Cast extends (Error as ErrorConstructor) {} // flagged
    export class Tagged extends Data.TaggedError("Tagged") {}
    export class Untagged extends Data.Error<{ id: string }> {}
    export class Derived extends PaymentError {}
    export class Shaped implements Error {}
    export interface Coded extends Error {}
    export const mixin = (Error) => class extends Error {}
  - |
    // src/errors.js
    import { Effect } from "effect"
    export class Legacy extends Error {} // flagged
  - |
    import { Error } from "effect/Data"
    export class Untagged extends Error<{ id: string }> {}
