id: no-inline-provide
snapshots:
  "import { Effect } from \"effect\"\nexport const a = () => work.pipe(Effect.provide(DatabaseLive))\n":
    labels:
    - source: Effect.provide(DatabaseLive)
      style: primary
      start: 65
      end: 93
    - source: DatabaseLive
      style: secondary
      start: 80
      end: 92
    - source: DatabaseLive
      style: secondary
      start: 80
      end: 92
