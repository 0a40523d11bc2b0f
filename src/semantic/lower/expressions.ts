import { keyOf, type Node, type NodeOf, stringOf } from "../../syntax/ast.ts"
import { type CallTerm, named, NOTHING, PRIMITIVE, type Term, union, UNKNOWN } from "../term.ts"
import { lowerSuper, lowerThis, referToClass } from "./classes.ts"
import { lowerOverloads, lowerSignature } from "./functions.ts"
import type { Lowering } from "./lowering.ts"
import { dottedName, lowerType, lowerTypeArguments } from "./types.ts"

/** Longer strings are prose, not keys or tags. */
const MAX_KEY_LENGTH = 120
/** Longer arrays are data. */
const MAX_TUPLE_LENGTH = 64

const wholeModule = (source: Node | undefined): Term => {
  const specifier = stringOf(source)
  return specifier === undefined ? UNKNOWN : { op: "import", specifier, name: "*" }
}

function lowerCall(
  lowering: Lowering,
  node: NodeOf<"CallExpression" | "NewExpression" | "TaggedTemplateExpression">
): Term {
  const isTemplate = node.type === "TaggedTemplateExpression"
  const callee = lowerExpression(lowering, isTemplate ? node.tag : node.callee)
  const given = isTemplate ? [] : node.arguments
  if (callee.op === "global" && callee.name === "require") return wholeModule(given[0])
  const spreadAt = given.findIndex(({ type }) => type === "SpreadElement")
  const args = (spreadAt < 0 ? given : given.slice(0, spreadAt)).map((one) => lowerExpression(lowering, one))
  const call: { -readonly [Key in keyof CallTerm]: CallTerm[Key] } = {
    op: node.type === "NewExpression" ? "new" : "call",
    callee,
    args
  }
  if (node.typeArguments) call.typeArgs = lowerTypeArguments(lowering, node.typeArguments)
  if (isTemplate || spreadAt >= 0) call.form = isTemplate ? "template" : "spread"
  if (isInOptionalChain(node)) call.optional = true
  return call
}

/** Whether a node is a link of a chain that holds a `?.`. */
function isInOptionalChain(node: Node): boolean {
  const { parent } = node
  const goesOn =
    (parent?.type === "MemberExpression" && parent.object === node) ||
    (parent?.type === "CallExpression" && parent.callee === node)
  return goesOn ? isInOptionalChain(parent) : parent?.type === "ChainExpression"
}

function lowerObject(lowering: Lowering, { properties }: NodeOf<"ObjectExpression">): Term {
  const parts: Array<Term> = []
  let members: Record<string, Term> | undefined
  for (const property of properties) {
    if (property.type === "SpreadElement") {
      parts.push(lowerExpression(lowering, property.argument))
      members = undefined
      continue
    }
    const key = keyOf(property.key, property.computed)
    if (key === undefined || property.kind === "set") continue
    if (!members) parts.push({ op: "object", members: (members = Object.create(null) as Record<string, Term>) })
    const { value } = property
    const isGetter = property.kind === "get" && value.type === "FunctionExpression"
    members[key] = isGetter ? lowerSignature(lowering, value).returns : lowerExpression(lowering, value)
  }
  return parts.length === 1 && members ? (parts[0] as Term) : { op: "spread", of: parts }
}

function lowerArray(lowering: Lowering, { elements }: NodeOf<"ArrayExpression">): Term {
  if (elements.length === 0 || elements.length > MAX_TUPLE_LENGTH) return named("Array", UNKNOWN)
  const items = elements.map((item): Term =>
    item?.type === "SpreadElement"
      ? { op: "element", of: lowerExpression(lowering, item.argument) }
      : lowerExpression(lowering, item)
  )
  const hasSpread = elements.some((item) => item?.type === "SpreadElement")
  return hasSpread ? named("Array", union(items)) : { op: "tuple", of: items }
}

export function lowerExpression(lowering: Lowering, node: Node | null | undefined): Term {
  switch (node?.type) {
    case "Identifier": {
      const term = lowering.reference(node.name, node)
      return term.op === "global" && term.name === "undefined" ? NOTHING : term
    }
    case "MemberExpression": {
      const [of, key] = [lowerExpression(lowering, node.object), keyOf(node.property, node.computed)]
      if (key === undefined) return { op: "element", of }
      return isInOptionalChain(node) ? { op: "member", of, key, optional: true } : { op: "member", of, key }
    }
    case "TSQualifiedName":
      return { op: "member", of: lowerExpression(lowering, node.left), key: node.right.name }
    case "CallExpression":
    case "NewExpression":
    case "TaggedTemplateExpression": {
      const term = lowering.calls.get(node) ?? lowerCall(lowering, node)
      lowering.calls.set(node, term)
      return term
    }
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return lowerOverloads(lowering, [node])
    case "ClassExpression":
    case "ClassDeclaration":
      return referToClass(lowering, node)
    case "ObjectExpression":
      return lowerObject(lowering, node)
    case "ArrayExpression":
      return lowerArray(lowering, node)
    case "Literal":
    case "TemplateLiteral": {
      const text = stringOf(node)
      if (text !== undefined && text.length <= MAX_KEY_LENGTH) return { op: "string", text }
      return node.type === "Literal" && "regex" in node
        ? UNKNOWN
        : "raw" in node && node.raw === "null"
          ? NOTHING
          : PRIMITIVE
    }
    case "ThisExpression":
      return lowerThis(lowering, node)
    case "Super":
      return lowerSuper(lowering, node)
    case "YieldExpression":
      return node.delegate ? { op: "yield", of: lowerExpression(lowering, node.argument) } : UNKNOWN
    case "AwaitExpression":
      return node.argument.type === "ImportExpression"
        ? wholeModule(node.argument.source)
        : { op: "await", of: lowerExpression(lowering, node.argument) }
    case "ImportExpression":
      return named("Promise", wholeModule(node.source))
    case "TSImportType":
      return dottedName(node.qualifier).reduce((of, key): Term => ({ op: "member", of, key }), wholeModule(node.source))
    case "TSAsExpression":
    case "TSTypeAssertion": {
      const type = node.typeAnnotation
      const isConst = type.type === "TSTypeReference" && dottedName(type.typeName)[0] === "const"
      return isConst ? lowerExpression(lowering, node.expression) : lowerType(lowering, type)
    }
    case "ParenthesizedExpression":
    case "ChainExpression":
    case "TSSatisfiesExpression":
    case "TSInstantiationExpression":
      return lowerExpression(lowering, node.expression)
    case "TSNonNullExpression":
      return { op: "present", of: lowerExpression(lowering, node.expression) }
    case "ConditionalExpression":
      return union([lowerExpression(lowering, node.consequent), lowerExpression(lowering, node.alternate)])
    case "LogicalExpression": {
      const left: Term =
        node.operator === "&&" ? PRIMITIVE : { op: "present", of: lowerExpression(lowering, node.left) }
      return union([left, lowerExpression(lowering, node.right)])
    }
    case "SequenceExpression":
      return lowerExpression(lowering, node.expressions.at(-1))
    case "UnaryExpression":
      return node.operator === "void" ? NOTHING : PRIMITIVE
    case "BinaryExpression":
    case "UpdateExpression":
      return PRIMITIVE
    default:
      return UNKNOWN
  }
}
