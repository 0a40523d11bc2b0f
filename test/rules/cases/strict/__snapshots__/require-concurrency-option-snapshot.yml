id: require-concurrency-option
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.all([price, stock])\n":
    labels:
    - source: Effect.all([price, stock])
      style: primary
      start: 49
      end: 75
    - source: Effect.all
      style: secondary
      start: 49
      end: 59
    - source: "[price, stock]"
      style: secondary
      start: 60
      end: 74
    - source: ([price, stock])
      style: secondary
      start: 59
      end: 75
