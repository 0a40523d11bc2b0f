id: tagged-error-location
snapshots:
  "// src/orders.ts\nimport { Schema } from \"effect\"\nexport class OutOfStock extends Schema.TaggedError<OutOfStock>()(\"OutOfStock\", { sku: Schema.String }) {}\n":
    labels:
    - source: "class OutOfStock extends Schema.TaggedError<OutOfStock>()(\"OutOfStock\", { sku: Schema.String }) {}"
      style: primary
      start: 56
      end: 154
