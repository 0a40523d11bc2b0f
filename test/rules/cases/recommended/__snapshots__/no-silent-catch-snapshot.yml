id: no-silent-catch
snapshots:
  "import { Effect } from \"effect\"\nexport const shown = stock.pipe(Effect.catchAll(() => Effect.succeed(0)))\n":
    labels:
    - source: Effect.catchAll(() => Effect.succeed(0))
      style: primary
      start: 64
      end: 104
