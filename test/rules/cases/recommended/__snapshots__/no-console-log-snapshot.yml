id: no-console-log
snapshots:
  "import { Effect } from \"effect\"\nexport const ship = Effect.fn(\"ship\")(function* (sku: string) {\n  console.log(\"Shipping\", sku)\n})\n":
    labels:
    - source: console.log("Shipping", sku)
      style: primary
      start: 98
      end: 126
    - source: console
      style: secondary
      start: 98
      end: 105
    - source: console.log
      style: secondary
      start: 98
      end: 109
