id: no-null-in-models
snapshots:
  "import { Schema } from \"effect\"\nexport const Order = Schema.Struct({ coupon: Schema.NullOr(Schema.String) })\n":
    labels:
    - source: "coupon: Schema.NullOr(Schema.String)"
      style: primary
      start: 69
      end: 105
    - source: Schema.NullOr
      style: secondary
      start: 77
      end: 90
    - source: Schema.NullOr(Schema.String)
      style: secondary
      start: 77
      end: 105
    - source: "Order = Schema.Struct({ coupon: Schema.NullOr(Schema.String) })"
      style: secondary
      start: 45
      end: 108
