id: no-global-time-or-random
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.sync(() => Date.now())\n":
    labels:
    - source: Date.now()
      style: primary
      start: 67
      end: 77
    - source: now
      style: secondary
      start: 72
      end: 75
    - source: Date
      style: secondary
      start: 67
      end: 71
    - source: Date.now
      style: secondary
      start: 67
      end: 75
