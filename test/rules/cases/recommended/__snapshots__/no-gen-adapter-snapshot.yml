id: no-gen-adapter
snapshots:
  "import { Effect } from \"effect\"\nexport const total = Effect.gen(function* (_) {\n  return yield* _(Effect.succeed(20))\n})\n":
    labels:
    - source: _
      style: primary
      start: 75
      end: 76
    - source: |-
        function* (_) {
          return yield* _(Effect.succeed(20))
        }
      style: secondary
      start: 64
      end: 119
    - source: (_)
      style: secondary
      start: 74
      end: 77
    - source: _
      style: secondary
      start: 75
      end: 76
