id: no-outdated-api
valid:
  - |
    import { Schema } from "effect"
    export const Sku = Schema.String
invalid:
  - |
    import { Schema } from "@effect/schema"
    export const Sku = Schema.String
