import { around, modelNode } from "../code/model.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"

/** What yielding each kind of value did in Effect 3. */
const EFFECT_OF: Readonly<Record<string, string>> = {
  Option: "Effect.fromOption",
  Result: "Effect.fromResult",
  Ref: "Ref.get",
  SubscriptionRef: "SubscriptionRef.get",
  SynchronizedRef: "SynchronizedRef.get",
  Deferred: "Deferred.await",
  Fiber: "Fiber.join",
  Queue: "Queue.take",
  Dequeue: "Queue.take"
}

export const noNonEffectYield: Codemod = ({ node, source, api }) => {
  const yielded = modelNode(source, node)
  const value = yielded.type === "YieldExpression" ? yielded.argument : null
  const name = value && EFFECT_OF[source.model.kindOf(source.model.valueOf(value))]
  return value && name ? unsafe(...around(value, `${api(name)}(`, ")")) : decline("it may be of several kinds")
}
