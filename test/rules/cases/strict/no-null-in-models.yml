id: no-null-in-models
valid:
  - |
    import { Schema } from "effect"
    export const Order = Schema.Struct({ coupon: Schema.OptionFromNullOr(Schema.String), note: Schema.optional(Schema.NullOr(Schema.String)) })
    export const OrderRow = Schema.Struct({ coupon: Schema.NullOr(Schema.String) })
    export interface Patch { readonly coupon?: string | null }
    export const find = (filter: { town: string | null }): string | null => null
invalid:
  - |
    import { Schema } from "effect"
    export const Order = Schema.Struct({ coupon: Schema.NullOr(Schema.String) })
marked:
  - |
    import { Schema as S } from "effect"
    export class Order extends S.Class<Order>("Order")({
      coupon: S.NullishOr(S.String), // flagged
      note: S.Union(S.String, S.Null), // flagged
      gift: S.Union([S.String, S.Null]), // flagged
      town: S.String.pipe(S.NullOr), // flagged
      sentAt: Model.Generated(S.NullOr(S.Date)) // flagged
    }) {}
    export type Cart = {
      readonly coupon: null | string | number // flagged
    }
  - |
    // src/orders/store.ts
    import { Schema } from "effect"
    export const Order = Schema.Struct({ coupon: Schema.NullOr(Schema.String) })
  - |
    // src/domain/http/orders.ts
    import { Schema } from "effect"
    export const Order = Schema.Struct({ coupon: Schema.NullOr(Schema.String) })
  - |
    // src/domain/tools.ts
    import { Tool } from "@effect/ai"
    import { Schema } from "effect"
    export const Rename = Tool.make("Rename", { parameters: { title: Schema.NullOr(Schema.String) } })
    export const Note = Schema.Struct({ title: Schema.NullOr(Schema.String) }) // flagged
