id: class-self-mismatch
valid:
  - |
    import { Effect } from "effect"
    export class Billing extends Effect.Service<Billing>()("Billing", { succeed: { plan: "free" } }) {}
invalid:
  - |
    import { Context } from "effect"
    export class Mailer extends Context.Tag("Mailer")<Mailer, { readonly from: string }>() {}
    export class Billing extends Context.Tag("Billing")<Mailer, { readonly plan: string }>() {}
