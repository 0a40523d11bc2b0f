import { isFunction, type Node, unwrapped } from "../../syntax/ast.ts"
import type { Model } from "../model.ts"
import { asDataFirst, asStep, pipeAround, pipeOf, type Step } from "./steps.ts"

/** The steps that an expression applies, in place, to the Effect that it starts from. */
function stepsOf(model: Model, written: Node | undefined): Array<Step> {
  const node = written && unwrapped(written)
  if (node?.type !== "CallExpression") return []
  const parts = pipeOf(model, node)
  if (parts) return chainOf(model, parts)
  const isDataFirst = model.apiOf(node.callee) === "Effect.provide" && node.arguments.length > 1
  return isDataFirst ? [...stepsOf(model, node.arguments[0]), asDataFirst(model, node)] : []
}

const chainOf = (model: Model, [subject, ...steps]: ReadonlyArray<Node>): Array<Step> => [
  ...stepsOf(model, subject),
  ...steps.map((step) => asStep(model, step))
]

/** The chain of steps that ends with this one: in a pipe, after the body of `Effect.fn`, or data-first. */
function chainTo(model: Model, step: Node): Array<Step> {
  const pipe = pipeAround(model, step)
  if (pipe && pipe.at > 0) return chainOf(model, pipe.parts.slice(0, pipe.at + 1))
  const siblings: ReadonlyArray<Node> = step.parent?.type === "CallExpression" ? step.parent.arguments : []
  const body = siblings.findIndex((one) => isFunction(one) && model.runnerOf(one) !== undefined)
  return body < 0 ? stepsOf(model, step) : chainOf(model, siblings.slice(body, siblings.indexOf(step) + 1))
}

/** Whether an `Effect.provide(…)` builds again some layer that an earlier one in its chain builds. */
export function rebuildsLayer(model: Model, step: Node): boolean {
  const builtBy = ({ api, args: [layer] }: Step): ReadonlyArray<object> =>
    api === "Effect.provide" && layer ? [...model.partsOfLayer(layer)] : []
  const chain = chainTo(model, step)
  const earlier = new Set(chain.slice(0, -1).flatMap(builtBy))
  return earlier.size > 0 && builtBy(chain.at(-1) as Step).some((layer) => earlier.has(layer))
}
