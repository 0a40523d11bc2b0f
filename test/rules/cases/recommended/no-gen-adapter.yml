id: no-gen-adapter
valid:
  - |
    import { Effect } from "effect"
    export const total = Effect.gen(function* () {
      return yield* Effect.succeed(20)
    })
invalid:
  - |
    import { Effect } from "effect"
    export const total = Effect.gen(function* (_) {
      return yield* _(Effect.succeed(20))
    })
marked:
  - |
    import { Effect as E } from "effect"
    import { gen } from "effect/Effect"
    export const all = [
      E.gen(function* ($) { return yield* $(stock) }), // flagged
      E.gen(this, function* (_) {}), // flagged
      gen(function*(/* adapter */ resume: E.Adapter) {}), // flagged
      E.gen(function* (this: Till) {}),
      E.gen(function* (/* none */) {}),
      E.fn("reserve")(function* (_) {}),
      E.fnUntraced(function* (sku) {}),
      E.gen(function* () { function* numbers(_) {} })
    ]
