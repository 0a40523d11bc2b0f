id: no-outdated-api
snapshots:
  "import { Schema } from \"@effect/schema\"\nexport const Sku = Schema.String\n":
    labels:
    - source: "\"@effect/schema\""
      style: primary
      start: 23
      end: 39
    - source: import { Schema } from "@effect/schema"
      style: secondary
      start: 0
      end: 39
