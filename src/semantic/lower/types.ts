import { keyOf, type Node, stringOf } from "../../syntax/ast.ts"
import { inferredIn } from "../scopes.ts"
import { named, NEVER, NOTHING, PRIMITIVE, type Signature, type Term, union, UNKNOWN } from "../term.ts"
import { lowerExpression } from "./expressions.ts"
import { lowerSignature } from "./functions.ts"
import type { Lowering } from "./lowering.ts"

export const annotationOf = (node: Node): Node | undefined =>
  "typeAnnotation" in node && node.typeAnnotation?.type === "TSTypeAnnotation"
    ? node.typeAnnotation.typeAnnotation
    : undefined

export const lowerTypeArguments = (
  lowering: Lowering,
  list: { readonly params: ReadonlyArray<Node> } | null | undefined
): Array<Term> => list?.params.map((type) => lowerType(lowering, type)) ?? []

/** The parts of `A.B.C`. */
export function dottedName(node: Node | null): Array<string> {
  if (node?.type === "TSQualifiedName") return [...dottedName(node.left), node.right.name]
  if (node?.type === "MemberExpression") return [...dottedName(node.object), ...dottedName(node.property)]
  return node?.type === "Identifier" ? [node.name] : []
}

function lowerReference(lowering: Lowering, name: Node, args: ReadonlyArray<Term>): Term {
  const [root = "", ...path] = dottedName(name)
  const space = path.length > 0 ? "namespace" : "type"
  const [parameter] = lowering.scopes.lookup(root, name, space)?.declarations ?? []
  if (parameter?.type !== "TSTypeParameter")
    return { op: "type", root: lowering.reference(root, name, space), path, args }
  // A bound may mention its own parameter, or another whose bound does.
  const { constraint } = parameter
  if (!constraint) return { op: "param", name: root }
  return { op: "param", name: root, bound: lowering.declare(parameter, root, () => lowerType(lowering, constraint)) }
}

/** The members of an interface or an object type, with its call signatures. */
export function lowerMembers(lowering: Lowering, nodes: ReadonlyArray<Node>): Term {
  const members: Record<string, Term> = Object.create(null)
  const parts: Array<Term> = [{ op: "object", members }]
  const signatures: Array<Signature> = []
  for (const node of nodes) {
    if (node.type === "TSCallSignatureDeclaration") signatures.push(lowerSignature(lowering, node))
    if (node.type === "TSIndexSignature")
      parts.push(named("Record", PRIMITIVE, lowerType(lowering, annotationOf(node))))
    if (node.type !== "TSPropertySignature" && node.type !== "TSMethodSignature") continue
    const key = keyOf(node.key, node.computed)
    if (key === undefined || (node.type === "TSMethodSignature" && node.kind === "set")) continue
    let term = lowerType(lowering, annotationOf(node))
    if (node.type === "TSMethodSignature") {
      const [signature, earlier] = [lowerSignature(lowering, node), members[key]]
      const overloads = earlier?.op === "function" ? earlier.signatures : []
      term = node.kind === "get" ? signature.returns : { op: "function", signatures: [...overloads, signature] }
    }
    members[key] = node.optional ? union([term, NOTHING]) : term
  }
  if (signatures.length > 0) parts.push({ op: "function", signatures })
  return parts.length === 1 ? (parts[0] as Term) : { op: "intersection", of: parts }
}

export function lowerType(lowering: Lowering, node: Node | null | undefined): Term {
  const lower = (part: Node): Term => lowerType(lowering, part)
  switch (node?.type) {
    case "TSTypeReference":
      return lowerReference(lowering, node.typeName, lowerTypeArguments(lowering, node.typeArguments))
    case "TSInterfaceHeritage":
      return lowerReference(lowering, node.expression, lowerTypeArguments(lowering, node.typeArguments))
    case "TSImportType": {
      const root: Term = { op: "import", specifier: node.source.value, name: "*" }
      const args = lowerTypeArguments(lowering, node.typeArguments)
      return { op: "type", root, path: dottedName(node.qualifier), args }
    }
    case "TSTypeQuery":
      return lowerExpression(lowering, node.exprName)
    case "TSTypeLiteral":
      return lowerMembers(lowering, node.members)
    case "TSFunctionType":
      return { op: "function", signatures: [lowerSignature(lowering, node)] }
    case "TSUnionType":
      return union(node.types.map(lower))
    case "TSIntersectionType":
      return { op: "intersection", of: node.types.map(lower) }
    case "TSArrayType":
      return named("Array", lower(node.elementType))
    case "TSTupleType":
      return node.elementTypes.some(({ type }) => type === "TSRestType")
        ? named("Array", UNKNOWN)
        : { op: "tuple", of: node.elementTypes.map(lower) }
    case "TSNamedTupleMember":
      return node.optional ? UNKNOWN : lower(node.elementType)
    case "TSIndexedAccessType": {
      const [of, index] = [lower(node.objectType), lower(node.indexType)]
      if (node.indexType.type === "TSNumberKeyword") return { op: "element", of }
      return index.op === "string" ? { op: "member", of, key: index.text } : UNKNOWN
    }
    case "TSConditionalType":
      return {
        op: "conditional",
        subject: lower(node.checkType),
        pattern: lower(node.extendsType),
        inferred: inferredIn(node.extendsType).map(({ name }) => name.name),
        branches: [node.trueType, node.falseType].map(lower)
      }
    case "TSMappedType": {
      const { constraint, nameType, optional, typeAnnotation } = node
      if (nameType || !typeAnnotation) return UNKNOWN
      const isKeyOf = constraint.type === "TSTypeOperator" && constraint.operator === "keyof"
      const is = optional === true || optional === "+" ? union([lower(typeAnnotation), NOTHING]) : lower(typeAnnotation)
      return { op: "mapped", keys: lower(isKeyOf ? constraint.typeAnnotation : constraint), is }
    }
    case "TSInferType":
      return { op: "param", name: node.typeParameter.name.name }
    case "TSTypeOperator":
      return node.operator === "readonly" ? lower(node.typeAnnotation) : PRIMITIVE
    case "TSParenthesizedType":
      return lower(node.typeAnnotation)
    case "TSLiteralType": {
      const text = stringOf(node.literal)
      return text === undefined ? PRIMITIVE : { op: "string", text }
    }
    case "TSTypePredicate":
      return node.asserts ? NOTHING : PRIMITIVE
    case "TSStringKeyword":
    case "TSNumberKeyword":
    case "TSBooleanKeyword":
    case "TSBigIntKeyword":
    case "TSSymbolKeyword":
    case "TSTemplateLiteralType":
      return PRIMITIVE
    case "TSVoidKeyword":
    case "TSUndefinedKeyword":
    case "TSNullKeyword":
      return NOTHING
    case "TSNeverKeyword":
      return NEVER
    default:
      return UNKNOWN
  }
}
