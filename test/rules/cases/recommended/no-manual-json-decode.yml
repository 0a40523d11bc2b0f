id: no-manual-json-decode
valid:
  - |
    import { Schema } from "effect"
    const Order = Schema.Struct({ total: Schema.Number })
    export const readOrder = Schema.decodeUnknown(Schema.parseJson(Order))
invalid:
  - |
    import { Effect } from "effect"
    export const readOrder = (text: string) => Effect.try(() => JSON.parse(text))
