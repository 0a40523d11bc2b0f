import { isFunction, type Node, wrapped } from "../../syntax/ast.ts"
import type { Model } from "../model.ts"

const PASSES_ON = /^(?:AwaitExpression|LogicalExpression|ConditionalExpression)$/
const MAX_VARIABLES = 4

/** The expressions that hold a value where something is done with it: past `?:`, `??` and `await`, and through variables. */
export function usesOf(model: Model, value: Node, depth = 0): ReadonlyArray<Node> {
  const node = wrapped(value)
  const parent = node.parent as Node
  if (PASSES_ON.test(parent.type) && !("test" in parent && parent.test === node)) return usesOf(model, parent, depth)
  const target =
    parent.type === "VariableDeclarator" ? parent.id : parent.type === "AssignmentExpression" ? parent.left : undefined
  const binding = target?.type === "Identifier" && depth < MAX_VARIABLES ? model.lookup(target.name, target) : undefined
  const reads = binding ? model.referencesTo(binding).filter(({ start }) => start >= node.end) : []
  const uses = reads.filter(({ parent: user }) => !(user?.type === "AssignmentExpression" && reads.includes(user.left)))
  return uses.length > 0 ? uses.slice(0, 20).flatMap((read) => usesOf(model, read, depth + 1)) : [node]
}

/** The call that an expression is an argument of. */
export function callTaking({ parent, start }: Node): (Node & { readonly callee: Node }) | undefined {
  const isCall = parent?.type === "CallExpression" || parent?.type === "NewExpression"
  return isCall && parent.callee.start !== start ? parent : undefined
}

/** The function whose result an expression is. */
export const functionReturning = (model: Model, node: Node): Node | undefined =>
  node.parent && (node.parent.type === "ReturnStatement" || isFunction(node.parent))
    ? model.functionAround(node)
    : undefined

/** The last name of a chain of members: `c` for `a.b.c`. */
export function lastNameOf(node: Node): string {
  if (node.type === "MemberExpression") return node.computed ? "" : lastNameOf(node.property)
  return "expression" in node && typeof node.expression === "object"
    ? lastNameOf(node.expression)
    : node.type === "Identifier"
      ? node.name
      : ""
}
