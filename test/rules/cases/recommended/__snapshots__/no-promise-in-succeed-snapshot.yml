id: no-promise-in-succeed
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.succeed(fetch(url))\n":
    labels:
    - source: Effect.succeed(fetch(url))
      style: primary
      start: 49
      end: 75
    - source: fetch(url)
      style: secondary
      start: 64
      end: 74
    - source: fetch(url)
      style: secondary
      start: 64
      end: 74
