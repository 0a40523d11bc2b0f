// A parameter with no type of its own has the one that the place of its function calls for.
import { isFunction, keyOf, type Node, type NodeOf, unwrapped } from "../../syntax/ast.ts"
import { type CallTerm, type Term, UNKNOWN } from "../term.ts"
import { lowerExpression } from "./expressions.ts"
import { parametersOf } from "./functions.ts"
import type { Lowering } from "./lowering.ts"
import { annotationOf, dottedName, lowerType } from "./types.ts"

/** The value that reaches a step of `x.pipe(…)` or `pipe(x, …)`. */
function pipedInto(lowering: Lowering, step: Node): Term | undefined {
  const pipe = step.parent
  if (pipe?.type !== "CallExpression") return undefined
  const [callee, index] = [unwrapped(pipe.callee), (pipe.arguments as ReadonlyArray<Node>).indexOf(step)]
  const isMethod = callee.type === "MemberExpression" && keyOf(callee.property, callee.computed) === "pipe"
  const isStep = isMethod ? index >= 0 : callee.type === "Identifier" && callee.name === "pipe" && index > 0
  if (!isStep) return undefined
  const args = pipe.arguments.slice(0, index).map((earlier) => lowerExpression(lowering, earlier))
  return { op: "call", callee: lowerExpression(lowering, callee), args }
}

/** A step of a pipe is read as the data-first call that it stands for. */
function expectedByCall(lowering: Lowering, call: NodeOf<"CallExpression">, index: number): Term {
  const piped = pipedInto(lowering, call)
  const args = call.arguments.map((one, at) =>
    at === index || isFunction(one) ? UNKNOWN : lowerExpression(lowering, one)
  )
  const callee = lowerExpression(lowering, call.callee)
  const of: CallTerm = { op: "call", callee, args: piped ? [piped, ...args] : args }
  return { op: "expected", of, index: piped ? index + 1 : index }
}

/** Whether a generator is the body of `Effect.fn`, whose function takes the same parameters. */
function isTraced(body: Node, { callee }: NodeOf<"CallExpression">): boolean {
  const maker = callee.type === "CallExpression" ? callee.callee : callee
  return isFunction(body) && body.generator && /^fn(?:Untraced)?$/.test(dottedName(maker).at(-1) ?? "")
}

/** What a function's declared type says of a value that it returns. */
function expectedOfResult(lowering: Lowering, result: Node): Term {
  const owner = result.parent
  if (!owner) return UNKNOWN
  if (!isFunction(owner)) return expectedOfResult(lowering, owner)
  return owner.generator || owner.async ? UNKNOWN : lowerType(lowering, owner.returnType?.typeAnnotation)
}

/** The type that the place of an expression calls for. */
export function expectedAt(lowering: Lowering, node: Node): Term {
  const parent = node.parent as Node
  switch (parent.type) {
    case "ParenthesizedExpression":
      return expectedAt(lowering, parent)
    case "ConditionalExpression":
      return parent.test === node ? UNKNOWN : expectedAt(lowering, parent)
    case "ArrayExpression": {
      const of = expectedAt(lowering, parent)
      return of === UNKNOWN ? UNKNOWN : { op: "element", of }
    }
    case "TSSatisfiesExpression":
    case "TSAsExpression":
      return lowerType(lowering, parent.typeAnnotation)
    case "VariableDeclarator":
      return lowerType(lowering, annotationOf(parent.id))
    case "CallExpression": {
      const index = (parent.arguments as ReadonlyArray<Node>).indexOf(node)
      if (index < 0) return UNKNOWN
      return isTraced(node, parent) ? expectedAt(lowering, parent) : expectedByCall(lowering, parent, index)
    }
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return expectedOfResult(lowering, node)
    case "Property": {
      const [key, of] = [keyOf(parent.key, parent.computed), expectedAt(lowering, parent.parent as Node)]
      return key === undefined || of === UNKNOWN ? UNKNOWN : { op: "member", of, key }
    }
    default:
      return UNKNOWN
  }
}

export function givenTo(lowering: Lowering, owner: Node, parameter: Node): Term {
  if (!isFunction(owner)) return UNKNOWN
  const index = parametersOf(owner).indexOf(parameter)
  const piped = index === 0 ? pipedInto(lowering, owner) : undefined
  if (piped) return piped
  const of = expectedAt(lowering, owner)
  return of === UNKNOWN ? UNKNOWN : { op: "given", of, index }
}
