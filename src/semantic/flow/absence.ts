import { keyOf, type Node, stringOf, unwrapped } from "../../syntax/ast.ts"
import type { Model } from "../model.ts"

/** Whether a member of the class around a node may be empty for a while. A parameter of its constructor never is. */
function isAssignedLater(from: Node, key: string | undefined): boolean {
  const { parent } = from
  if (!parent) return true
  if (parent.type !== "ClassBody") return isAssignedLater(parent, key)
  return !parent.body.some((member) => {
    if (member.type === "PropertyDefinition")
      return keyOf(member.key, member.computed) === key && member.readonly && !member.definite && !member.declare
    const parameters = member.type === "MethodDefinition" ? member.value.params : []
    return parameters.some((one) => one.type === "TSParameterProperty" && keyOf(one.parameter, false) === key)
  })
}

/** Whether an expression may hold nothing whatever its type says: it is looked up by a key, cast, or assigned later. */
export function mayBeAbsent(model: Model, given: Node, depth = 0): boolean {
  if (given.type === "TSAsExpression" || given.type === "ChainExpression" || depth > 8) return true
  const node = unwrapped(given)
  if (node.type === "MemberExpression") {
    const owner = model.valueOf(node.object)
    const isLookup =
      (node.computed && stringOf(node.property) === undefined) || (owner.is === "named" && owner.name === "Record")
    if (node.object.type === "ThisExpression")
      return isLookup || isAssignedLater(node, keyOf(node.property, node.computed))
    return isLookup || mayBeAbsent(model, node.object, depth + 1)
  }
  const binding = node.type === "Identifier" ? model.lookup(node.name, node) : undefined
  const declaration = binding?.declarations[0]
  if (!binding || declaration?.type !== "VariableDeclarator") return false
  if (model.isReassigned(binding) || declaration.id.type === "ArrayPattern") return true
  return !!declaration.init && mayBeAbsent(model, declaration.init, depth + 1)
}
