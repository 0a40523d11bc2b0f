// An Effect and the functions applied to it, whether the code is written as a pipe or data-first.
import { type FunctionNode, isFunction, keyOf, type Node, type NodeOf, unwrapped, wrapped } from "../../syntax/ast.ts"
import { returnsIn } from "../lower/functions.ts"
import type { Model } from "../model.ts"

export interface Step {
  /** The step of a pipe, or the data-first call. It stands for the Effect that results. */
  readonly node: Node
  readonly callee: Node
  /** Undefined for a function that is not Effect's. */
  readonly api: string | undefined
  /** Less the subject. */
  readonly args: ReadonlyArray<Node>
}

/** The subject of `subject.pipe(…)` or `pipe(subject, …)`, and then its steps. */
export function pipeOf(model: Model, node: Node | null | undefined): ReadonlyArray<Node> | undefined {
  if (node?.type !== "CallExpression") return undefined
  const callee = unwrapped(node.callee)
  if (/^(?:Function\.)?pipe$/.test(model.apiOf(callee) ?? "")) return node.arguments
  const isMethod = callee.type === "MemberExpression" && keyOf(callee.property, callee.computed) === "pipe"
  return isMethod ? [callee.object, ...node.arguments] : undefined
}

/** The pipe that a node is the subject or a step of. */
export function pipeAround(
  model: Model,
  node: Node
): { call: Node; parts: ReadonlyArray<Node>; at: number } | undefined {
  const part = wrapped(node)
  const call = part.parent?.type === "MemberExpression" ? part.parent.parent : part.parent
  const parts = pipeOf(model, call)
  return call && parts?.includes(part) ? { call, parts, at: parts.indexOf(part) } : undefined
}

export function asStep(model: Model, written: Node): Step {
  const node = unwrapped(written)
  const [callee, args] = node.type === "CallExpression" ? [node.callee, node.arguments] : [node, []]
  return { node, callee, api: model.apiOf(callee), args }
}

export const asDataFirst = (model: Model, node: NodeOf<"CallExpression">): Step => ({
  node,
  callee: node.callee,
  api: model.apiOf(node.callee),
  args: node.arguments.slice(1)
})

/** What is applied next to an Effect, or to the result of a step. */
export function stepAfter(model: Model, node: Node): Step | undefined {
  const pipe = pipeAround(model, node)
  if (pipe) {
    const next = pipe.parts[pipe.at + 1]
    return next ? asStep(model, next) : stepAfter(model, pipe.call)
  }
  const { parent } = wrapped(node)
  const isSubject = parent?.type === "CallExpression" && parent.arguments[0] === wrapped(node)
  // `Effect.withSpan("name")(node)` is a step with no pipe around it.
  const applied = isSubject && parent.arguments.length === 1 ? asStep(model, parent.callee) : undefined
  if (
    isSubject &&
    applied?.api !== undefined &&
    applied.callee !== applied.node &&
    !applied.api.startsWith("Effect.fn")
  )
    return { ...applied, node: parent }
  // In `other.pipe(Effect.race(node))` it is the first argument, but not the subject.
  return isSubject && !pipeAround(model, parent)?.at ? asDataFirst(model, parent) : undefined
}

/** The members of an object literal, by key. */
export function optionsOf(node: Node | undefined): ReadonlyMap<string | undefined, Node> {
  const object = node && unwrapped(node)
  const properties = object?.type === "ObjectExpression" ? object.properties : []
  return new Map(
    properties.flatMap((one) => (one.type === "Property" ? [[keyOf(one.key, one.computed), one.value]] : []))
  )
}

function branchesOf(node: Node | null | undefined): Array<Node> {
  if (node?.type === "ParenthesizedExpression") return branchesOf(node.expression)
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(branchesOf)
  return node?.type === "LogicalExpression" ? branchesOf(node.right) : node ? [node] : []
}

/** Each expression that a function may give as its result. */
export const resultsOf = ({ body }: FunctionNode): Array<Node> =>
  (body?.type === "BlockStatement" ? returnsIn(body).map(({ argument }) => argument) : [body]).flatMap(branchesOf)

const classAround = ({ parent }: Node): Node | undefined =>
  parent?.type === "ClassBody" ? (parent.parent as Node) : parent ? classAround(parent) : undefined

/** The initial value of `Service.make`, or of `this.make` in another static member. */
function staticOf(model: Model, { object, property, computed }: NodeOf<"MemberExpression">): Node | undefined {
  const named = object.type === "Identifier" ? model.lookup(object.name, object)?.declarations[0] : undefined
  const owner = object.type === "ThisExpression" && model.valueOf(object).is === "class" ? classAround(object) : named
  const key = keyOf(property, computed)
  for (const member of owner?.type === "ClassDeclaration" && key !== undefined ? owner.body.body : []) {
    if ("key" in member && member.static && keyOf(member.key, member.computed) === key) return member.value ?? undefined
  }
  return undefined
}

/** What a name of this file stands for, for good: its function or its initial value. */
export function definitionOf(model: Model, node: Node): Node | undefined {
  if (node.type === "MemberExpression") return staticOf(model, node)
  const binding = node.type === "Identifier" ? model.lookup(node.name, node) : undefined
  const declaration = binding && !model.isReassigned(binding) ? binding.declarations.at(-1) : undefined
  if (declaration && isFunction(declaration) && binding?.kind === "function") return declaration
  return (
    (declaration?.type === "VariableDeclarator" && declaration.id.type === "Identifier" && declaration.init) ||
    undefined
  )
}

/** They run their subject once, on the same fiber, and give what it gives. None can fail by itself. */
export const DECORATES =
  /^Effect\.(?:withSpan|withParentSpan|withLogSpan|annotateLogs|annotateSpans|linkSpans|(?:un)?interruptible|delay|ensuring|onInterrupt|provideService|withTracerEnabled)$/

/** When their subject succeeds, they succeed with its result. */
export const KEEPS_RESULT =
  /^Effect\.(?:catch\w*|orElse\w*|orDie\w*|mapError\w*|tap(?:Error\w*|Cause\w*|Defect)|retry\w*|timeout(?:Fail\w*|OrElse)?|provide\w*|scoped|onError|onExit|zipLeft|fork\w*)$/

/** The steps that replace their subject's result without looking at it. */
export const DROPS_RESULT = /^Effect\.(?:as|asVoid|zipRight|ignore\w*|forever)$/
