id: no-sync-decode-in-effect
valid:
  - |
    import { Effect, Schema } from "effect"
    export const read = (input) => Schema.decodeUnknownSync(User)(input)
invalid:
  - |
    import { Effect, Schema } from "effect"
    export const read = Effect.gen(function* () { return Schema.decodeUnknownSync(User)(input) })
marked:
  - |
    import { Effect, Schema } from "effect"
    export const read = Effect.gen(function* () {
      Schema.decodeUnknownSync(User)({ id }) // flagged
      Schema.decodeUnknownSync(User)({ id: 1, tags: [x] }) // flagged
      Schema.decodeUnknownSync(User)({ id: -1, tags: ["a", null] })
      Schema.decodeUnknownSync(Id)("a")
      try { Schema.decodeUnknownSync(User)(input) } catch { return null }
      yield* Effect.try(() => Schema.decodeUnknownSync(User)(input))
    })
