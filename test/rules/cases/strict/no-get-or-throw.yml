id: no-get-or-throw
valid:
  - |
    import { Effect, Option } from "effect"
    export const a = Option.getOrElse(stock, () => 0)
    export const b = cache.getOrThrow("tea")
    export const c = Effect.try({ try: () => Option.getOrThrow(stock), catch: toOutOfStock })
    export const d = (Option) => Option.getOrThrow(stock)
invalid:
  - |
    import { Option } from "effect"
    export const a = Option.getOrThrow(stock)
marked:
  - |
    import { Effect, Either, Option as O, Result } from "effect"
    import { getOrThrow } from "effect/Option"
    export const a = stock.pipe(O.getOrThrow) // flagged
    export const b = Either.getOrThrowWith(parsed, toError) // flagged
    export const c = parsed.pipe(Result.getOrThrowWith(toError)) // flagged
    export const d = getOrThrow(stock) // flagged
    export const e = Effect.sync(() => O.getOrThrow(stock)) // flagged
  - |
    import { Either } from "effect"
    export const settled = reply.then((outcome) => Either.getOrThrow(outcome))
    export const mapped = replies.map((outcome) => Either.getOrThrow(outcome)) // flagged
