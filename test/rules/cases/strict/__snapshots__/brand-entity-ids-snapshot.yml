id: brand-entity-ids
snapshots:
  "import { Schema } from \"effect\"\nexport const Order = Schema.Struct({ id: Schema.String })\n":
    labels:
    - source: "id: Schema.String"
      style: primary
      start: 69
      end: 86
    - source: id
      style: secondary
      start: 69
      end: 71
    - source: Schema.String
      style: secondary
      start: 73
      end: 86
    - source: Schema.Struct
      style: secondary
      start: 53
      end: 66
    - source: "Order = Schema.Struct({ id: Schema.String })"
      style: secondary
      start: 45
      end: 89
    - source: "Schema.Struct({ id: Schema.String })"
      style: secondary
      start: 53
      end: 89
    - source: "({ id: Schema.String })"
      style: secondary
      start: 66
      end: 89
    - source: id
      style: secondary
      start: 69
      end: 71
    - source: "id: Schema.String"
      style: secondary
      start: 69
      end: 86
    - source: "{ id: Schema.String }"
      style: secondary
      start: 67
      end: 88
