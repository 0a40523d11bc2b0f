id: no-chained-provide
valid:
  - |
    import { Context, Effect, Fiber, Layer, Scope } from "effect"
    export const a = run.pipe(Effect.provide(A), Effect.provide(B))
marked:
  - |
    // Effect 3
    import { Context, Effect, Fiber, Layer, Scope } from "effect"

    class Pool extends Effect.Service<Pool>()("Pool", { scoped: connect }) {}
    class Users extends Effect.Service<Users>()("Users", { effect: users, dependencies: [Pool.Default] }) {}
    const Orders = Layer.provide(Layer.effect(OrdersTag, orders), Pool.Default)
    const Settings = Layer.succeed(SettingsTag, {})
    const Fresh = Layer.effect(OrdersTag, orders).pipe(Layer.provide(Layer.fresh(Pool.Default)))
    export const a = run.pipe(Effect.provide(Users.Default), Effect.orDie, Effect.provide(Orders)) // flagged
    export const b = run.pipe(Effect.provide(Orders), Effect.provide(Pool.Default)) // flagged
    export const c = run.pipe(Effect.provide(Users.Default), Effect.provide(Fresh))
    export const d = run.pipe(Effect.provide(Users.DefaultWithoutDependencies), Effect.provide(Pool.Default))
    export const e = run.pipe(Effect.provide(Layer.provide(Orders, Settings)), Effect.provide(Settings))
