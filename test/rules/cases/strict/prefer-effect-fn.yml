id: prefer-effect-fn
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.fn("a")(function* () {})
    export const b = Effect.gen(function* () {})
    export const c = Effect.forEach(orders, (order) => Effect.gen(function* () {}))
    export const d = Effect.catchTags(b, { Declined: () => Effect.gen(function* () {}) })
    export const e = () => Effect.gen(function* () {}).pipe(Effect.scoped)
    export function f(sku) {
      const key = sku.trim()
      return Effect.gen(function* () {})
    }
    export const g = {
      get stock() { return Effect.gen(function* () {}) },
      count() { return Effect.gen(this, function* () {}) }
    }
    export class Till {
      open() { return Effect.gen(function* () {}) }
    }
  - |
    import { Effect } from "effect"
    export function find(id: string): Found
    export function find(id: number): Found
    export function find(id) {
      return Effect.gen(function* () {})
    }
invalid:
  - |
    import { Effect } from "effect"
    export const ship = (sku) => Effect.gen(function* () {})
marked:
  - |
    import * as Fx from "effect/Effect"
    export function a(sku: string) { // flagged
      return Fx.gen(function* () {})
    }
    export const b = <A>(value: A) => Fx.gen(function* () {}).pipe(Fx.withSpan("b")) // flagged
    export const till = {
      open: () => Fx.gen(function* () {}), // flagged
      get() { return Fx.gen(function* () {}) } // flagged
    }
