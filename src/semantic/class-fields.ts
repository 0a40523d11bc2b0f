// The fields of Effect's classes, and what a constructor does with them.
import { isFunction, keyOf, type Node, type NodeOf, unwrapped } from "../syntax/ast.ts"
import { definitionOf, optionsOf } from "./flow/steps.ts"
import type { Model } from "./model.ts"
import { SCHEMA_CLASS } from "./values/intrinsics.ts"

export function isSchemaClass(model: Model, node: Node): boolean {
  const value = model.valueOf(node)
  return value.is === "class" && SCHEMA_CLASS.test(value.base ?? "")
}

/** Whether some call in a class's `extends` clause has a first type argument that is not the class itself. */
export function givesBaseOtherType(_: Model, node: Node): boolean {
  if (node.type !== "ClassDeclaration" && node.type !== "ClassExpression") return false
  for (let call = node.superClass; call?.type === "CallExpression"; call = call.callee) {
    const type = call.typeArguments?.params[0]
    const name =
      type?.type === "TSTypeReference" && type.typeName.type === "Identifier" ? type.typeName.name : undefined
    if (name !== undefined && name !== node.id?.name) return true
  }
  return false
}

/** Whether the fields that a class gives to `Data.TaggedError` or `Schema.TaggedError` have a `name` or a `_tag`. */
export function hasTagField(model: Model, node: Node): boolean {
  if (node.type !== "ClassDeclaration" || node.superClass?.type !== "CallExpression") return false
  const [type, given] = [node.superTypeArguments?.params[0], node.superClass.arguments[1]]
  const fields = type ? model.valueOfType(type) : given && model.valueOf(given)
  const isListed = fields?.is === "object" || fields?.is === "intersection"
  return isListed && ["name", "_tag"].some((key) => model.memberOf(fields, key).is !== "unknown")
}

/** The keys that a constructor reads of its first parameter. Undefined where it also uses it in some other way. */
function fieldsRead(model: Model, parameter: Node): ReadonlyArray<string | undefined> | undefined {
  if (parameter.type === "AssignmentPattern") return fieldsRead(model, parameter.left)
  if (parameter.type === "ObjectPattern")
    return parameter.properties.flatMap((one) => (one.type === "Property" ? [keyOf(one.key, one.computed)] : []))
  const binding = parameter.type === "Identifier" ? model.lookup(parameter.name, parameter) : undefined
  const uses = binding ? model.referencesTo(binding) : []
  const keys = uses.map(({ parent }) => parent?.type === "MemberExpression" && keyOf(parent.property, parent.computed))
  return keys.every((key) => typeof key === "string") ? keys : undefined
}

/** Whether a constructor gives `super` its first parameter by way of a local name, or field by field. */
export function rebuildsFields(model: Model, method: Node): boolean {
  const [parameter] = isFunction(method) ? method.params : []
  const isOwn = ({ callee, start, end }: NodeOf<"CallExpression">): boolean =>
    callee.type === "Super" && start > method.start && end < method.end
  const written = model.nodesOf("CallExpression").find(isOwn)?.arguments[0]
  if (!parameter || !written) return false
  const given = unwrapped(definitionOf(model, written) ?? written)
  const spreads =
    given.type === "ObjectExpression" ? given.properties.filter((one) => one.type === "SpreadElement") : []
  const isParameter = (node: Node): boolean =>
    node.type === "Identifier" && parameter.type === "Identifier" && node.name === parameter.name
  if ([given, ...spreads.map(({ argument }) => argument)].some(isParameter)) return true
  const [read, passed] = [fieldsRead(model, parameter) ?? [], optionsOf(given)]
  if (parameter.type === "ObjectPattern" && spreads.length > 0) return true
  return read.length > 0 && read.every((key) => passed.has(key))
}
