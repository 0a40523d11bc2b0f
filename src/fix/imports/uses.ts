import { groupBy } from "../../core/group-by.ts"
import { isReference } from "../../semantic/scopes.ts"
import type { Ast, Node } from "../../syntax/ast.ts"
import type { Scoped } from "../code/trees.ts"

export type Identifier = Node & { readonly name: string }

/** The `a` of `a.b.c` with all that follows it. */
function chainFrom(node: Node): Node {
  const { parent } = node
  const goesOn =
    (parent?.type === "TSQualifiedName" && parent.left === node) ||
    (parent?.type === "MemberExpression" && parent.object === node)
  return goesOn ? chainFrom(parent) : node
}

/** Whether an identifier stands for a value or is part of a type. Undefined for a property, a label and the like. */
export function useOf(identifier: Node): "value" | "type" | undefined {
  const holder = chainFrom(identifier).parent
  if (/^TS(?:TypeReference|TypeQuery|InterfaceHeritage|ClassImplements)$/.test(holder?.type ?? "")) return "type"
  if (holder?.type === "TSImportEqualsDeclaration") return holder.id === identifier ? undefined : "value"
  if (!isReference(identifier)) return undefined
  const isTypeExport =
    holder?.type === "ExportSpecifier" &&
    [holder, holder.parent].some((node) => node && "exportKind" in node && node.exportKind === "type")
  return isTypeExport ? "type" : "value"
}

const indexes = new WeakMap<Ast["program"], Map<string, Array<Identifier>>>()

/** The identifiers with a name that are neither properties nor imports, in source order, whatever they mean. */
export function identifiersNamed({ program, nodesOf }: Ast, name: string): ReadonlyArray<Identifier> {
  const index =
    indexes.get(program) ??
    groupBy<Identifier>([...nodesOf("Identifier"), ...nodesOf("JSXIdentifier")], (node) => node.name)
  indexes.set(program, index)
  return (index.get(name) ?? []).filter((node) => useOf(node) !== undefined).sort((a, b) => a.start - b.start)
}

/** Whether an identifier means something from the top level of its file, or a global. */
export function isTopLevel({ lookup, program }: Scoped, identifier: Identifier): boolean {
  const holder = chainFrom(identifier).parent
  const isValue = useOf(identifier) === "value" || holder?.type === "TSTypeQuery"
  const space = isValue ? "value" : chainFrom(identifier) === identifier ? "type" : "namespace"
  return (lookup(identifier.name, identifier, space)?.scope ?? program) === program
}

/** How the code outside the imports uses a top-level name, if it does. */
export function usageOf(scoped: Scoped, name: string): "value" | "type" | undefined {
  const uses = identifiersNamed(scoped, name).filter((node) => isTopLevel(scoped, node))
  return uses.length === 0 ? undefined : uses.some((node) => useOf(node) === "value") ? "value" : "type"
}
