id: no-runpromise-in-effect
snapshots:
  "import { Effect } from \"effect\"\nexport const inStock = Effect.gen(function* () {\n  return Effect.runSync(stock) > 0\n})\n":
    labels:
    - source: Effect.runSync(stock)
      style: primary
      start: 90
      end: 111
    - source: Effect.runSync
      style: secondary
      start: 90
      end: 104
