id: no-unbounded-retry
snapshots:
  "import { Effect, Schedule } from \"effect\"\nexport const a = charge.pipe(Effect.retry(Schedule.forever))\n":
    labels:
    - source: Effect.retry(Schedule.forever)
      style: primary
      start: 71
      end: 101
    - source: Effect.retry
      style: secondary
      start: 71
      end: 83
    - source: Schedule.forever
      style: secondary
      start: 84
      end: 100
    - source: Schedule.forever
      style: secondary
      start: 84
      end: 100
