id: require-yield-star
snapshots:
  "import { Effect } from \"effect\"\nexport const total = Effect.gen(function* () {\n  const price = yield Effect.succeed(20)\n  return price\n})\n":
    labels:
    - source: yield Effect.succeed(20)
      style: primary
      start: 95
      end: 119
