id: no-sync-decode-in-effect
snapshots:
  "import { Effect, Schema } from \"effect\"\nexport const read = Effect.gen(function* () { return Schema.decodeUnknownSync(User)(input) })\n":
    labels:
    - source: Schema.decodeUnknownSync(User)(input)
      style: primary
      start: 93
      end: 130
    - source: Schema.decodeUnknownSync
      style: secondary
      start: 93
      end: 117
    - source: Schema.decodeUnknownSync(User)
      style: secondary
      start: 93
      end: 123
