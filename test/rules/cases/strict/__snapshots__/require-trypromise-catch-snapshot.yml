id: require-trypromise-catch
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.tryPromise(() => charge())\n":
    labels:
    - source: Effect.tryPromise(() => charge())
      style: primary
      start: 49
      end: 82
    - source: () => charge()
      style: secondary
      start: 67
      end: 81
    - source: () => charge()
      style: secondary
      start: 67
      end: 81
