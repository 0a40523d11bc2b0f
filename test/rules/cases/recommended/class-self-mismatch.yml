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
marked:
  - |
    import { Context, Data, Effect, Schema as S } from "effect"
    export class Mailer extends Effect.Service<Mailer>()("Mailer", { succeed: {} }) {}
    export class Order extends S.Class<Order>("Order")({}) {}
    export class A extends Effect.Service<Mailer>()("A", { succeed: {} }) {} // flagged
    export class B extends Effect.Tag("B")<Mailer, Shape>() {} // flagged
    export class C extends Context.Service<Mailer, Shape>()("C") {} // flagged
    export class D extends Context.Reference<Mailer>()("D", { defaultValue }) {} // flagged
    export class E extends S.Class<Order>("E")({}) {} // flagged
    export class F extends S.TaggedError</* self */ Order>()("F", {}) {} // flagged
    export class G extends S.TaggedClass<Order>()("G", {}) {} // flagged
    export class H extends Order.extend<Order>("H")({}) {} // flagged
    export class Orders extends S.Class<Order>("Orders")({}) {} // flagged
    export class I extends Context.Tag("I")<
      I,
      Mailer
    >() {}
    export class J extends Order.extend<J>("J")({}) {}
    export class K extends Data.TaggedError("K")<Fields> {}
    export class L extends Data.Class<Fields> {}
    export class M extends Context.Service<Shape>("M") {}
    export class N extends Repository<Order>() {}
    export interface Clock { readonly _: unique symbol }
    export class ClockTag extends Context.Tag("Clock")<Clock, Shape>() {}
    export const make = <Self>(id: string) => { class Made extends Context.Service<Self, Shape>()(id) {} }
    // @effect-diagnostics-next-line classSelfMismatch:off
    export class Twin extends Context.Service<Mailer, Shape>()("Twin") {}
  - |
    import { Context } from "effect"
    export class Store<A> extends Context.Tag("Store")<Store<unknown>, Shape>() {}
    export class Cache<A> extends Context.Tag("Cache")<Store<unknown>, Shape>() {} // flagged
    export class Ledger extends Context.Tag("Ledger")<Readonly<Ledger>, Shape>() {}
