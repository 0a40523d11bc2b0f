id: no-effect-as-value
snapshots:
  "import { Effect } from \"effect\"\nexport const text = `Total: ${Effect.succeed(1)}`\n":
    labels:
    - source: Effect.succeed(1)
      style: primary
      start: 62
      end: 79
    - source: "`Total: ${Effect.succeed(1)}`"
      style: secondary
      start: 52
      end: 81
    - source: ${Effect.succeed(1)}
      style: secondary
      start: 60
      end: 80
