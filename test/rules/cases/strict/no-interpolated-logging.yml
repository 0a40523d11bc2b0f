id: no-interpolated-logging
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.log("Shipped", sku, `to ${town}`)
    export const b = Effect.logInfo(`Shipped`)
    export const c = Effect.logInfo(`Gave up after ${MAX_TRIES} tries`)
    export const d = Effect.logInfo("Shipped, " + "at last")
    export const e = Effect.logInfo(count + 1)
    export const f = logger.log(`Shipped ${sku}`)
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.log(`Shipped ${sku}`)
marked:
  - |
    import { logError } from "effect/Effect"
    import * as Fx from "effect"
    export const a = logError(`No ${sku}`, error) // flagged
    export const b = Fx.Effect.logDebug("Shipped " + sku + " today") // flagged
  - |
    // scripts/seed.ts
    import { Effect } from "effect"
    export const a = Effect.log(`Seeded ${count}`)
