id: no-interface-in-models
valid:
  - |
    // src/domain/order.ts
    import { Schema } from "effect"
    export const Order = Schema.Struct({ total: Schema.Number })
    export type Order = typeof Order.Type
invalid:
  - |
    // src/domain/order.ts
    export interface Order {
      readonly total: number
    }
