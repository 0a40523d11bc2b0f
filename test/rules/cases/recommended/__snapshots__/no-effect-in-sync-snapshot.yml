id: no-effect-in-sync
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.map(count, (n) => Effect.log(n))\n":
    labels:
    - source: Effect.map(count, (n) => Effect.log(n))
      style: primary
      start: 49
      end: 88
    - source: (n) => Effect.log(n)
      style: secondary
      start: 67
      end: 87
    - source: (n) => Effect.log(n)
      style: secondary
      start: 67
      end: 87
  "import { Effect } from \"effect\"\nexport const a = Effect.try({ try: read, catch: (cause) => Effect.fail(cause) })\n":
    labels:
    - source: "Effect.try({ try: read, catch: (cause) => Effect.fail(cause) })"
      style: primary
      start: 49
      end: 112
    - source: (cause) => Effect.fail(cause)
      style: secondary
      start: 80
      end: 109
    - source: "catch: (cause) => Effect.fail(cause)"
      style: secondary
      start: 73
      end: 109
    - source: "{ try: read, catch: (cause) => Effect.fail(cause) }"
      style: secondary
      start: 60
      end: 111
    - source: "{ try: read, catch: (cause) => Effect.fail(cause) }"
      style: secondary
      start: 60
      end: 111
