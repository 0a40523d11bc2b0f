id: no-duplicate-service-key
valid:
  - |
    import { Context, Effect, Fiber, Layer, Scope } from "effect"
    export class A extends Context.Tag("A")<A, {}>() {}
    export class B extends A {}
marked:
  - |
    // needs the model
    import { Context, Effect, Fiber, Layer, Scope } from "effect"

    const KEY = "shop/Mail"
    export class A extends Context.Tag("shop/Mail")<A, {}>() {} // flagged
    class B extends Effect.Service<B>()(KEY, { succeed: {} }) {} // flagged
    export class C extends Context.Tag("shop/Mailer")<C, {}>() {}
