// What syntax shows of whether a declaration can be another name for something. Most cannot, and need not be lowered to tell.
import { keyOf, type Node, unwrapped } from "../syntax/ast.ts"
import type { Binding } from "./scopes.ts"

/** A name, a chain of members from one, or the loading of a module. */
export function isPath(node: Node): boolean {
  const inner = unwrapped(node)
  if (inner.type === "MemberExpression")
    return keyOf(inner.property, inner.computed) !== undefined && isPath(inner.object)
  if (inner.type === "CallExpression") return inner.callee.type === "Identifier" && inner.callee.name === "require"
  if (inner.type === "AwaitExpression") return inner.argument.type === "ImportExpression"
  return inner.type === "Identifier" || inner.type === "TSQualifiedName"
}

export function mayBeAlias(binding: Binding | undefined): boolean {
  if (!binding || binding.kind === "namespace") return true
  const [declaration] = binding.declarations
  const value = declaration?.type === "VariableDeclarator" && declaration.init ? unwrapped(declaration.init) : undefined
  return value !== undefined && (value.type === "ObjectExpression" || isPath(value))
}
