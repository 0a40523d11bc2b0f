id: brand-entity-ids
valid:
  - |
    import { Schema } from "effect"
    export const OrderId = Schema.String.pipe(Schema.minLength(1), Schema.brand("OrderId"))
    export const Order = Schema.Struct({ id: OrderId, traceId: Schema.String, entityId: Schema.String, paid: Schema.String })
    export const CartId = Schema.String.pipe(withBrand("CartId"))
  - |
    import { Schema } from "effect"
    export const OrderRow = Schema.Struct({ id: Schema.String })
    export const StripeCharge = Schema.Struct({ id: Schema.String })
    export const TextChunk = Schema.Struct({ id: Schema.String })
    export const Lookup = Schema.Struct({ orderId: Schema.String })
    export const endpoint = get("order").setPath(Schema.Struct({ id: Schema.String }))
    export function watch() {
      type WatcherId = string
    }
  - |
    import { Effect } from "effect"
    import { Schema } from "./own-schema.js"
    export const Order = Schema.Struct({ id: Schema.String })
invalid:
  - |
    import { Schema } from "effect"
    export const Order = Schema.Struct({ id: Schema.String })
marked:
  - |
    import * as S from "effect/Schema"
    export const OrderId = S.UUID // flagged
    export const CartIdSchema = S.String.pipe(S.minLength(1)) // flagged
    export const ShopId = S.String.annotations({ title: "Shop" }) // flagged
    export type BuyerId = string // flagged
    export class Order extends S.Class<Order>("Order")({
      id: S.Number, // flagged
      buyerId: S.String, // flagged
      requestId: S.String
    }) {}
  - |
    // src/integrations/couriers.ts
    import { Schema } from "effect"
    export const Parcel = Schema.Struct({ id: Schema.String })
  - |
    // src/courier-client.ts
    import { Schema } from "effect"
    export const Parcel = Schema.Struct({ id: Schema.String })
  - |
    // src/generated.ts
    import { Schema } from "effect"
    export const Label = Schema.Struct({ id: Schema.Int })
  - |
    import { Schema } from "effect"
    export const RequestJoinRoom = Schema.Struct({ id: Schema.String })
    export const ResponseRoom = Schema.Struct({ id: Schema.String })
    export const Requester = Schema.Struct({ id: Schema.String }) // flagged
