id: require-concurrency-option
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.all([price, stock], { concurrency: 2 })
    export const b = Effect.all([price, stock], { discard: true, concurrency })
    export const c = Effect.all([price, stock], options)
    export const d = Effect.all([price, stock], { ...options })
    export const e = Effect.all([price])
    export const f = Effect.forEach(orders, ship, { concurrency: 1 })
    export const g = pipe(orders, Effect.forEach((order) => ship(order), settings))
    export const h = Promise.all([one, two])
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.all([price, stock])
marked:
  - |
    import { Effect as E, pipe } from "effect"
    export const a = E.all({ price, stock }) // flagged
    export const b = E.all(orders.map(ship), { discard: true }) // flagged
    export const c = E.all([...prices]) // flagged
    export const d = pipe(prices, E.all) // flagged
    export const e = E.forEach(orders, ship) // flagged
    export const f = E.forEach(orders, (order) => ship(order), { discard: true }) // flagged
    export const g = pipe(orders, E.forEach(ship)) // flagged
