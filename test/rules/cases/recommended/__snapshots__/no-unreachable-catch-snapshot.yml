id: no-unreachable-catch
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.promise(load).pipe(Effect.orElseSucceed(() => 0))\n":
    labels:
    - source: Effect.promise(load)
      style: primary
      start: 49
      end: 69
