id: prefer-effect-fn
snapshots:
  "import { Effect } from \"effect\"\nexport const ship = (sku) => Effect.gen(function* () {})\n":
    labels:
    - source: (sku) => Effect.gen(function* () {})
      style: primary
      start: 52
      end: 88
    - source: ship = (sku) => Effect.gen(function* () {})
      style: secondary
      start: 45
      end: 88
