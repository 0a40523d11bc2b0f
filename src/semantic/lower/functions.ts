import type { FunctionNode, Node, NodeOf } from "../../syntax/ast.ts"
import { named, NOTHING, type Signature, type Term, union, UNKNOWN } from "../term.ts"
import { lowerExpression } from "./expressions.ts"
import type { Lowering } from "./lowering.ts"
import { annotationOf, lowerType } from "./types.ts"

type SignatureNode = FunctionNode | NodeOf<"TSFunctionType" | "TSMethodSignature" | "TSCallSignatureDeclaration">

export const typeParamsOf = (node: Node): Array<string> =>
  ("typeParameters" in node && node.typeParameters?.params.map(({ name }) => name.name)) || []

/** A function's parameters, less the one that declares the type of `this`. */
export const parametersOf = ({ params }: SignatureNode): ReadonlyArray<Node> =>
  params[0]?.type === "Identifier" && params[0].name === "this" ? params.slice(1) : params

/** The `return` statements of a function's own body. */
export function returnsIn(node: Node | null | undefined): Array<NodeOf<"ReturnStatement">> {
  switch (node?.type) {
    case "ReturnStatement":
      return [node]
    case "BlockStatement":
      return node.body.flatMap(returnsIn)
    case "IfStatement":
      return [node.consequent, node.alternate].flatMap(returnsIn)
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(returnsIn))
    case "TryStatement":
      return [node.block, node.handler?.body, node.finalizer].flatMap(returnsIn)
    default:
      return node?.type.endsWith("Statement") && "body" in node ? returnsIn(node.body as Node) : []
  }
}

/** Whether no path runs off the end. A `switch` whose cases all leave is taken to be exhaustive. */
function alwaysLeaves(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return true
    case "BlockStatement":
      return node.body.some(alwaysLeaves)
    case "IfStatement":
      return alwaysLeaves(node.consequent) && alwaysLeaves(node.alternate)
    case "SwitchStatement":
      return node.cases.every(({ consequent }) => consequent.length === 0 || consequent.some(alwaysLeaves))
    case "TryStatement":
      return alwaysLeaves(node.block) && (!node.handler || alwaysLeaves(node.handler.body))
    case "WhileStatement":
      return node.test.type === "Literal" && node.test.value === true
    default:
      return false
  }
}

function lowerResult(lowering: Lowering, node: SignatureNode): Term {
  const declared = node.returnType ? lowerType(lowering, node.returnType.typeAnnotation) : undefined
  if (!("body" in node) || !node.body) return declared ?? UNKNOWN
  if (node.async && !node.generator && declared) return named("Promise", { op: "await", of: declared })
  if (declared) return declared
  const { body } = node
  const returned =
    body.type === "BlockStatement"
      ? union([
          ...returnsIn(body).map(({ argument }) => (argument ? lowerExpression(lowering, argument) : NOTHING)),
          ...(alwaysLeaves(body) ? [] : [NOTHING])
        ])
      : lowerExpression(lowering, body)
  if (node.generator) return node.async ? UNKNOWN : named("Generator", UNKNOWN, returned)
  return node.async ? named("Promise", { op: "await", of: returned }) : returned
}

export function lowerSignature(lowering: Lowering, node: SignatureNode): Signature {
  const parameters = parametersOf(node)
  const isRequired = (one: Node): boolean =>
    one.type !== "RestElement" && one.type !== "AssignmentPattern" && !("optional" in one && one.optional)
  return {
    typeParams: typeParamsOf(node),
    params: parameters.map((one) => {
      const declared = lowerType(lowering, annotationOf(one.type === "AssignmentPattern" ? one.left : one))
      return one.type === "RestElement" ? { op: "element", of: declared } : declared
    }),
    required: parameters.findLastIndex(isRequired) + 1,
    rest: parameters.at(-1)?.type === "RestElement",
    returns: lowerResult(lowering, node)
  }
}

/** Where there are overloads, callers never see the signature of the implementation. */
export function lowerOverloads(lowering: Lowering, nodes: ReadonlyArray<FunctionNode>): Term {
  const overloads = nodes.filter(({ body }) => !body)
  const signatures = (overloads.length > 0 ? overloads : nodes).map((node) => lowerSignature(lowering, node))
  return { op: "function", signatures }
}
