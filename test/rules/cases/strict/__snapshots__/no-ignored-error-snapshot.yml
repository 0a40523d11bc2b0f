id: no-ignored-error
snapshots:
  "import { Effect } from \"effect\"\nexport const a = notify.pipe(Effect.ignore)\n":
    labels:
    - source: Effect.ignore
      style: primary
      start: 61
      end: 74
    - source: notify.pipe(Effect.ignore)
      style: secondary
      start: 49
      end: 75
    - source: (Effect.ignore)
      style: secondary
      start: 60
      end: 75
