id: prefer-effect-service
valid:
  - |
    import { Context, Effect } from "effect"
    export class Billing extends Effect.Service<Billing>()("Billing", { succeed: {} }) {}
    export class CurrentBuyer extends Context.Tag("CurrentBuyer")<CurrentBuyer, Buyer>() {}
    export class WorkerEnv extends Context.Tag("WorkerEnv")<WorkerEnv, Env>() {}
    export class HashAdapter extends Context.Tag("HashAdapter")<HashAdapter, Hasher>() {}
    export class Tenant extends Context.Tag("Tenant")<Tenant, string>() {}
    export const asTenant = (name) => Effect.provideService(Tenant, name)
invalid:
  - |
    import { Context, Effect } from "effect"
    export class Billing extends Context.Tag("Billing")<Billing, Plan>() {}
marked:
  - |
    import { Context as C, Effect } from "effect"
    export const Billing = C.GenericTag<Plan>("Billing") // flagged
    export class Mailer extends Effect.Tag("Mailer")<Mailer, Post>() {} // flagged
  - |
    // Effect 4
    import { Context, Effect } from "effect"
    export class Billing extends Context.Tag("Billing")<Billing, Plan>() {}
