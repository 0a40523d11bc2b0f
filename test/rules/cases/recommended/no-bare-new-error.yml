id: no-bare-new-error
valid:
  - |
    import { Effect } from "effect"
    export const refuse = (sku: string) => Effect.fail(new OutOfStock({ sku }))
invalid:
  - |
    import { Effect } from "effect"
    export const refuse = (sku: string) => Effect.fail(new Error(`${sku} is out of stock`))
