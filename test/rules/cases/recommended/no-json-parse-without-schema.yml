id: no-json-parse-without-schema
valid:
  - |
    import { Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readOrder = Schema.decodeUnknown(Schema.parseJson(Order))
invalid:
  - |
    import { Effect } from "effect"
    export const readTotal = (text: string) => Effect.succeed(JSON.parse(text).total)
