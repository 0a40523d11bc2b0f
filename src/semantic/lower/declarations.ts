import { type FunctionNode, keyOf, type Node, stringOf } from "../../syntax/ast.ts"
import type { Binding } from "../scopes.ts"
import { NOTHING, PRIMITIVE, type Term, union, UNKNOWN } from "../term.ts"
import { lowerClass } from "./classes.ts"
import { givenTo } from "./context.ts"
import { lowerExpression } from "./expressions.ts"
import { lowerOverloads, typeParamsOf } from "./functions.ts"
import type { Lowering } from "./lowering.ts"
import { annotationOf, lowerMembers, lowerType } from "./types.ts"

export const exportedName = (name: Node): string => (name.type === "Identifier" ? name.name : (stringOf(name) ?? ""))

export function importTerm(lowering: Lowering, { declarations: [node] }: Binding): Term {
  if (node?.type === "TSImportEqualsDeclaration") {
    const target = node.moduleReference
    if (target.type === "TSExternalModuleReference")
      return { op: "import", specifier: target.expression.value, name: "*" }
    return lowering.declare(node, node.id.name, () => lowerExpression(lowering, target))
  }
  if (node?.parent?.type !== "ImportDeclaration") return UNKNOWN
  const whole = node.type === "ImportDefaultSpecifier" ? "default" : "*"
  const name = node.type === "ImportSpecifier" ? exportedName(node.imported) : whole
  return { op: "import", specifier: node.parent.source.value, name }
}

/** What a pattern, or a part of one, receives. `trustsValue` is false where only a declared type can be relied on. */
export function lowerPattern(lowering: Lowering, node: Node, trustsValue = true): Term {
  const annotation = annotationOf(node)
  if (annotation) {
    const declared = lowerType(lowering, annotation)
    return "optional" in node && node.optional ? union([declared, NOTHING]) : declared
  }
  const parent = node.parent as Node
  const outer = (part: Node): Term => lowerPattern(lowering, part, trustsValue)
  switch (parent.type) {
    case "Property": {
      const key = keyOf(parent.key, parent.computed)
      return key === undefined ? UNKNOWN : { op: "member", of: outer(parent.parent as Node), key }
    }
    case "ArrayPattern":
      return { op: "member", of: outer(parent), key: String((parent.elements as ReadonlyArray<unknown>).indexOf(node)) }
    case "AssignmentPattern": {
      const given = outer(parent)
      const fallback = trustsValue ? lowerExpression(lowering, parent.right) : UNKNOWN
      // TypeScript gives a parameter with no type that of its default.
      return given === UNKNOWN && "params" in (parent.parent as Node)
        ? fallback
        : union([{ op: "present", of: given }, fallback])
    }
    case "RestElement":
      if (parent.parent?.type === "ObjectPattern") return outer(parent.parent)
      return annotationOf(parent) ? outer(parent) : UNKNOWN
    case "VariableDeclarator": {
      const loop = parent.parent?.parent
      if (!trustsValue) return UNKNOWN
      if (parent.init) return lowerExpression(lowering, parent.init)
      const isItem = loop?.type === "ForOfStatement" && loop.left === parent.parent && !loop.await
      return isItem ? { op: "element", of: lowerExpression(lowering, loop.right) } : UNKNOWN
    }
    default:
      return trustsValue ? givenTo(lowering, parent, node) : UNKNOWN
  }
}

export function lowerDeclaration(lowering: Lowering, binding: Binding): Term {
  const [first] = binding.declarations
  switch (binding.kind) {
    case "function":
      return lowerOverloads(lowering, binding.declarations as ReadonlyArray<FunctionNode>)
    case "class":
      return first?.type === "ClassDeclaration" || first?.type === "ClassExpression"
        ? lowerClass(lowering, first)
        : UNKNOWN
    case "namespace": {
      const members = binding.declarations
        .flatMap((node) => (node.type === "TSModuleDeclaration" && node.body ? [node.body] : []))
        .flatMap((body) => [...lowering.scopes.declaredIn(body)])
        .map(([name, member]) => [name, lowering.referenceTo(member, "value")])
      return { op: "object", members: Object.fromEntries(members) }
    }
    case "enum":
    case "catch":
      return UNKNOWN
    default:
      return lowerPattern(lowering, binding.identifier, !lowering.scopes.isReassigned(binding))
  }
}

export function lowerTypeDeclaration(lowering: Lowering, binding: Binding): Term {
  if (binding.kind === "class") return lowering.referenceTo(binding, "value")
  const parts = binding.declarations.flatMap((node): Array<Term> => {
    if (node.type === "TSTypeAliasDeclaration") return [lowerType(lowering, node.typeAnnotation)]
    if (node.type !== "TSInterfaceDeclaration") return [PRIMITIVE]
    return [lowerMembers(lowering, node.body.body), ...node.extends.map((base) => lowerType(lowering, base))]
  })
  const is: Term = parts.length === 1 ? (parts[0] as Term) : { op: "intersection", of: parts }
  return { op: "generic", typeParams: typeParamsOf(binding.declarations[0] as Node), is }
}
