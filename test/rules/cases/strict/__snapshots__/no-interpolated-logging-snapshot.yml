id: no-interpolated-logging
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.log(`Shipped ${sku}`)\n":
    labels:
    - source: Effect.log(`Shipped ${sku}`)
      style: primary
      start: 49
      end: 77
    - source: "`Shipped ${sku}`"
      style: secondary
      start: 60
      end: 76
    - source: "`Shipped ${sku}`"
      style: secondary
      start: 60
      end: 76
