import type { Model } from "../semantic/model.ts"
import type { Value } from "../semantic/values/value.ts"
import { type Node, unwrapped } from "../syntax/ast.ts"

const PLAIN = /^(?:nothing|primitive|object|native-error|Array|Map|Set|Date|Chunk|HashMap|HashSet|BigDecimal|Redacted)$/

/** The kinds that rewrites treat as one. */
const FAMILIES: Readonly<Record<string, string>> = {
  Dequeue: "Queue",
  Enqueue: "Queue",
  Exit: "Effect",
  Utc: "DateTime",
  Zoned: "DateTime",
  error: "Effect",
  service: "Effect"
}

/** Whether Effect 3 surely did not run a value of this type, where it took effects and other values alike. */
export const isInert = (type: string | undefined): boolean =>
  /^(?:plain|Schema|Layer|Stream|Duration|DateTime|Handlers)$/.test(type ?? "")

/** What rewrites call the type of a value. Undefined unless all that it may be has one name. */
export function typeNameOf(model: Model, value: Value): string | undefined {
  const kinds = model.kindsOf(value).filter((kind) => kind !== "never")
  if (kinds.length === 0 || kinds.includes("unknown")) return undefined
  // Each kind of schema has a type of its own, and a class may be one.
  const isSchema = !kinds.includes("object") && model.kindOf(model.memberOf(value, "annotations")) === "function"
  if (isSchema) return "Schema"
  const present = kinds.length > 1 ? kinds.filter((kind) => kind !== "nothing") : kinds
  const [only, other] = new Set(present.map((kind) => (PLAIN.test(kind) ? "plain" : (FAMILIES[kind] ?? kind))))
  return other === undefined ? only : undefined
}

/** Whether an expression is an object or array literal, or a list of them, written in place or in a constant. */
export function holdsPlainObjects(model: Model, node: Node, inList: boolean): boolean {
  const inner = unwrapped(node)
  if (inner.type === "Identifier") {
    const binding = model.lookup(inner.name, inner)
    const [declaration] = binding?.kind === "const" ? binding.declarations : []
    const value =
      declaration?.type === "VariableDeclarator" && declaration.id.type === "Identifier" ? declaration.init : undefined
    return !!value && value.end < inner.start && holdsPlainObjects(model, value, inList)
  }
  if (!inList) return inner.type === "ObjectExpression" || inner.type === "ArrayExpression"
  return (
    inner.type === "ArrayExpression" &&
    inner.elements.some((item) => item !== null && holdsPlainObjects(model, item, false))
  )
}
