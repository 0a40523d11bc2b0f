id: no-unsafe-typecast-at-boundary
valid:
  - |
    import { Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readOrder = (request: { body: unknown }) => Schema.decodeUnknown(Order)(request.body)
invalid:
  - |
    import { Effect } from "effect"
    export const readOrder = (request: { body: unknown }) => Effect.succeed(request.body as { total: number })
