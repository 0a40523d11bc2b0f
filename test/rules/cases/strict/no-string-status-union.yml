id: no-string-status-union
valid:
  - |
    import { Schema } from "effect"
    export const Status = Schema.Literal("packing", "sent")
    export type Colour = "red" | "green"
    export type HttpStatus = 200 | 404
    export type LooseState = "open" | string
    export interface ShipmentRow { readonly status: "packing" | "sent" }
    export interface Sent { readonly status: "sent" }
    export const find = (filter: { status: "packing" | "sent" }) => filter
invalid:
  - |
    import { Effect } from "effect"
    export type Status = "packing" | "sent"
marked:
  - |
    import { Effect } from "effect"
    export type DoorState = // flagged
      | "open"
      // Only by day.
      | "ajar"
      | "shut"
    export interface Shipment {
      readonly status: "packing" | "sent" | "lost" // flagged
      readonly paymentStatus?: "due" | "paid" // flagged
    }
