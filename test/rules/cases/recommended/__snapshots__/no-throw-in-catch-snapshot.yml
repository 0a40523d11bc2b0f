id: no-throw-in-catch
snapshots:
  "import { Effect } from \"effect\"\nexport const a = Effect.tryPromise({ try: load, catch: (cause) => { throw new Gone({ cause }) } })\n":
    labels:
    - source: throw new Gone({ cause })
      style: primary
      start: 100
      end: 125
    - source: (cause) => { throw new Gone({ cause }) }
      style: secondary
      start: 87
      end: 127
