import type { SgNode } from "@ast-grep/napi"
import { kindOf } from "../../fix/code/nodes.ts"
import { calling, dual, flagged, followWith, nameCalled, renamed, wholeOf } from "../calls.ts"
import { rename } from "../names.ts"
import { originOf } from "../origins.ts"
import { type Access, type Family, forAll, type Rewrite, type Use } from "../rewrite.ts"
import { inside, operand } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"

const TO_CHUNK = js`@Effect.map(@Chunk.fromIterable)`

/** Whether a use's result is kept by a `yield*`, as in `const exit = yield* …`. */
const isResultUsed = (use: Use): boolean => {
  const parent = wholeOf(use).parent()
  return kindOf(parent) === "yield_expression" && kindOf(parent?.parent()) !== "expression_statement"
}

/** What `PubSub.subscribe` gives is no longer a queue. */
function isSubscription({ file }: Pick<Use, "file">, queue: SgNode | undefined): boolean {
  const origin = queue && originOf(file, queue)
  const made = kindOf(origin?.node) === "yield_expression" ? origin?.node.namedChildren()[0] : undefined
  return origin !== undefined && nameCalled(origin.module, made) === "PubSub.subscribe"
}

const takeMany =
  (arity: number, ofQueue: string, ofSubscription: string): Rewrite =>
  (use) => {
    rename(use, isSubscription(use, use.args[0]) ? ofSubscription : ofQueue)
    followWith(use, arity, TO_CHUNK)
  }

/** What were methods, and are now functions of the type's module. Those without arguments were effects, not methods. */
const METHODS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Cache: {
    get: "get",
    getOption: "getOption",
    set: "set",
    refresh: "refresh",
    invalidate: "invalidate",
    invalidateAll: "invalidateAll",
    contains: "has",
    size: "size"
  },
  Pool: { get: "get", invalidate: "invalidate" },
  PubSub: {
    publish: "publish",
    publishAll: "publishAll",
    subscribe: "subscribe",
    shutdown: "shutdown",
    unsafeOffer: "publishUnsafe"
  },
  Queue: {
    offer: "offer",
    offerAll: "offerAll",
    unsafeOffer: "offerUnsafe",
    take: "take",
    shutdown: "shutdown",
    size: "size"
  },
  Fiber: { await: "await" },
  Ref: { get: "get", modify: "modify" },
  SubscriptionRef: { get: "get", changes: "changes" },
  SynchronizedRef: { get: "get", modify: "modify", modifyEffect: "modifyEffect" }
}

function method({ file, owner, property, call }: Access): Piece | undefined {
  const type = file.apiAt(owner) ? undefined : file.typeOf(owner)
  const name = type !== undefined && Object.hasOwn(METHODS, type) ? METHODS[type]?.[property.text()] : undefined
  if (name === undefined) return undefined
  const module = type === "Queue" && isSubscription({ file }, owner) ? "PubSub" : type
  return calling(api(`${module}.${name}`), owner, call && inside(call))
}

export const concurrency: Family = {
  apis: {
    "Fiber.interrupt": (use) =>
      isResultUsed(use) && use.args[0]
        ? js`@Effect.andThen(@Fiber.interrupt(${use.args[0]}), @Fiber.await(${use.args[0]}))`
        : undefined,
    "Fiber.interruptFork": ({ args: [fiber] }) => fiber && js`@Effect.sync(() => ${operand(fiber)}.interruptUnsafe())`,
    "Fiber.poll": ({ args: [fiber] }) =>
      fiber && js`@Effect.sync(() => @Option.fromUndefinedOr(${operand(fiber)}.pollUnsafe()))`,
    "Fiber.getCurrentFiber": ({ call }) => call && js`@Option.fromUndefinedOr(@Fiber.getCurrent())`,
    "Effect.forkAll": ({ args }) =>
      args.length === 1 ? js`@Effect.forkChild(@Effect.all(${args[0]}, { concurrency: "unbounded" }))` : undefined,
    "Deferred.unsafeMake": ({ file, call, node }) => {
      if (call) file.replace(inside(call), "")
      file.replace(node, api("Deferred.makeUnsafe"))
    },
    "Queue.take": (use) => (isSubscription(use, use.args[0]) ? rename(use, "PubSub.take") : undefined),
    // Effect 4's takeAll waits while there is nothing to take.
    "Queue.takeAll": (use) => {
      if (!isSubscription(use, use.args[0])) return takeMany(1, "Queue.clear", "")(use)
      return js`@PubSub.takeUpTo(${use.args[0]}, Infinity).pipe(${TO_CHUNK})`
    },
    "Queue.takeBetween": takeMany(3, "Queue.takeBetween", "PubSub.takeBetween"),
    "Queue.takeN": (use) => followWith(use, 2, TO_CHUNK),
    "Queue.takeUpTo": (use) => {
      const [queue, most] = dual(use, 2)
      if (isSubscription(use, queue)) return takeMany(2, "", "PubSub.takeUpTo")(use)
      if (!queue || !most) return
      return js`@Effect.flatMap(@Queue.size(${queue}), (size) => size > 0 ? @Queue.takeBetween(${queue}, 1, ${most}) : @Effect.succeed([])).pipe(${TO_CHUNK})`
    },
    "Queue.isEmpty": ({ args: [queue] }) => queue && js`@Effect.map(@Queue.size(${queue}), (size) => size === 0)`,
    "Queue.offerAll": (use) =>
      isResultUsed(use) ? followWith(use, 2, js`@Effect.map((left) => left.length === 0)`) : undefined,
    "Stream.fromQueue": (use) =>
      isSubscription(use, use.args[0]) ? rename(use, "Stream.fromSubscription") : undefined,
    ...forAll<Rewrite>("FiberHandle.get FiberMap.get", (use) =>
      followWith(use, use.name === "FiberMap.get" ? 2 : 1, js`@Effect.flatMap((fiber) => @Effect.fromOption(fiber))`)
    ),
    "ExecutionStrategy.sequential": () => js`"sequential"`,
    "ExecutionStrategy.parallel": () => js`"parallel"`,
    "Clock.sleep": renamed("Effect.sleep"),
    "Cache.makeWith": flagged(
      "changed",
      "Cache.makeWith now takes the lookup function first, then { capacity, timeToLive }."
    ),
    ...forAll(
      "Ref.modifySome SynchronizedRef.modifySome SynchronizedRef.modifySomeEffect",
      flagged(
        "changed",
        "modifySome takes no fallback now. Its function gives the result, and an Option of the new value."
      )
    )
  },
  properties: forAll(Object.values(METHODS).flatMap(Object.keys).join(" "), method)
}
