id: no-catch-all
snapshots:
  "import { Effect } from \"effect\"\nexport const a = pay.pipe(Effect.catchAll(report))\n":
    labels:
    - source: Effect.catchAll(report)
      style: primary
      start: 58
      end: 81
