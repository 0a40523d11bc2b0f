import * as Effect from "effect/Effect"

/** Remembers each key's success. Far lighter than `Effect.cachedFunction`, which matters at one call per file. */
export function memoized<A, E, R>(
  compute: (key: string) => Effect.Effect<A, E, R>
): (key: string) => Effect.Effect<A, E, R> {
  const known = new Map<string, Effect.Effect<A>>()
  return (key) =>
    known.get(key) ??
    Effect.map(compute(key), (value) => {
      known.set(key, Effect.succeed(value))
      return value
    })
}
