// oxc's ESTree, on which the model stands. It is quicker than tree-sitter's, and right about all valid code.
import type { Node, Program } from "oxc-parser"
import { firstPast } from "../core/bisect.ts"
import type { Extent } from "../core/edit.ts"
import { codeOf } from "./components.ts"
import { loadVisitorKeys } from "./load-oxc.cjs"
import { MAX_DEPTH, mayBeTooDeep, nestingProblem } from "./nesting.ts"
import { parseProgram } from "./oxc.adapter.ts"
import { languageOf, parseSource } from "./parse.ts"

export type { Node }
export type NodeOf<Type extends Node["type"]> = Node & { readonly type: Type }

export interface Ast {
  /** Each node below it has its `parent`. */
  readonly program: Program
  /** The nodes of one type, outermost first, in source order. */
  readonly nodesOf: <Type extends Node["type"]>(type: Type) => ReadonlyArray<NodeOf<Type>>
}

type Fields = Record<string, Node | ReadonlyArray<Node | null> | null | undefined>

type Placed = { parent: Node | undefined }

let visitorKeys: Readonly<Record<string, ReadonlyArray<string>>> | undefined
const keysOf = (type: string): ReadonlyArray<string> => (visitorKeys ??= loadVisitorKeys())[type] ?? []

const isList = (field: Fields[string]): field is ReadonlyArray<Node | null> => Array.isArray(field)

// Until V8 optimises a `for…of`, each of its steps makes an object. The loops that meet every node count instead.
export function childrenOf(node: Node): Array<Node> {
  const children: Array<Node> = []
  const keys = keysOf(node.type)
  for (let at = 0; at < keys.length; at++) {
    const field = (node as unknown as Fields)[keys[at] as string]
    if (isList(field)) {
      for (let index = 0; index < field.length; index++) if (field[index]) children.push(field[index] as Node)
    } else if (field) children.push(field)
  }
  return children
}

function indexed(program: Program): Ast | undefined {
  const byType = new Map<string, { readonly keys: ReadonlyArray<string>; readonly nodes: Array<Node> }>()
  function groupOf(type: string) {
    let group = byType.get(type)
    if (!group) byType.set(type, (group = { keys: keysOf(type), nodes: [] }))
    return group
  }
  const [identifiers, literals] = [groupOf("Identifier").nodes, groupOf("Literal").nodes]
  const [members, calls] = [groupOf("MemberExpression").nodes, groupOf("CallExpression").nodes]
  const properties = groupOf("Property").nodes
  let isTooDeep = false

  // Three nodes in four are of five types. V8 is several times quicker where each line meets only one.
  function visit(node: Node, parent: Node | undefined, depth: number): void {
    if (depth > MAX_DEPTH) return void (isTooDeep = true)
    const { type } = node
    if (type === "Identifier" && !node.typeAnnotation && !node.decorators?.length) {
      ;(node as Placed).parent = parent
      identifiers.push(node)
    } else if (type === "MemberExpression") {
      ;(node as Placed).parent = parent
      members.push(node)
      visit(node.object, node, depth + 1)
      visit(node.property, node, depth + 1)
    } else if (type === "Literal") {
      ;(node as Placed).parent = parent
      literals.push(node)
    } else if (type === "CallExpression") {
      ;(node as Placed).parent = parent
      calls.push(node)
      visit(node.callee, node, depth + 1)
      if (node.typeArguments) visit(node.typeArguments, node, depth + 1)
      visitAll(node.arguments, node, depth + 1)
    } else if (type === "Property") {
      ;(node as Placed).parent = parent
      properties.push(node)
      visit(node.key, node, depth + 1)
      visit(node.value, node, depth + 1)
    } else {
      ;(node as Placed).parent = parent
      const { keys, nodes } = groupOf(type)
      nodes.push(node)
      for (let at = 0; at < keys.length; at++) {
        const field = (node as unknown as Fields)[keys[at] as string]
        if (isList(field)) visitAll(field, node, depth + 1)
        else if (field) visit(field, node, depth + 1)
      }
    }
  }
  function visitAll(nodes: ReadonlyArray<Node | null>, parent: Node, depth: number): void {
    for (let at = 0; at < nodes.length; at++) if (nodes[at]) visit(nodes[at] as Node, parent, depth)
  }
  visit(program, undefined, 0)
  const nodesOf = (type: string): ReadonlyArray<Node> => byType.get(type)?.nodes ?? []
  return isTooDeep ? undefined : { program, nodesOf: nodesOf as Ast["nodesOf"] }
}

/**
 * Undefined for a file with a syntax error, or that is nested too deeply. An outline shows what a file imports and
 * declares. It may lack what is within functions, classes, objects, lists and calls.
 */
export function parseAst(file: string, text: string, extent: "whole" | "outline" = "whole"): Ast | undefined {
  if (mayBeTooDeep(text) && nestingProblem(parseSource(file, text).root) !== undefined) return undefined
  const lang = /\.d\.[cm]?ts$/.test(file) ? "dts" : languageOf(file, text) === "Tsx" ? "tsx" : "ts"
  const program = parseProgram(codeOf(file, text), lang, extent === "outline")
  return program && indexed(program)
}

/** What can be had of a file that does not parse: its imports, at their own offsets. */
export function parseImports(text: string, statements: ReadonlyArray<Extent>): Ast {
  const kept = statements
    .filter(({ start, end }) => parseProgram(text.slice(start, end), "ts"))
    .map(({ start, end }, index, all) => "\n".repeat(start - (all[index - 1]?.end ?? 0)) + text.slice(start, end))
  return indexed((parseProgram(kept.join(""), "ts") ?? parseProgram("", "ts")) as Program) as Ast
}

function childAt(node: Node, offset: number): Node | undefined {
  const keys = keysOf(node.type)
  // A template's texts claim the `${` and `}` beside them, and come first.
  for (let at = keys.length - 1; at >= 0; at--) {
    const field = (node as unknown as Fields)[keys[at] as string]
    const child = isList(field) ? field[firstPast(field, (_, index) => endUpTo(field, index) > offset)] : field
    if (child && child.start <= offset && offset < child.end) return child
  }
  return undefined
}

/** A hole in an array ends where the item before it does. */
const endUpTo = (items: ReadonlyArray<Node | null>, index: number): number =>
  items[index]?.end ?? items.slice(0, index).findLast(Boolean)?.end ?? 0

/**
 * The node that stands at an extent of tree-sitter's, which may run on over a trailing comment. Where oxc has no node
 * for that syntax, it is the nearest one around it.
 */
export function nodeAt({ program }: Ast, { start, end }: Extent): Node {
  let found: Node = program
  for (let child = childAt(found, start); child; child = childAt(found, start)) {
    const [isStart, isExact] = [child.start === start, found !== program && found.start === start && found.end <= end]
    if (isExact ? child.end < found.end || !isStart : !isStart && child.end < end && !child.type.startsWith("Export"))
      break
    found = child
  }
  return found
}

/** The expression within any parentheses and casts. */
export function unwrapped(node: Node): Node {
  return isTransparent(node) ? unwrapped(node.expression) : node
}

/** The outermost of the parentheses and casts around an expression. */
export function wrapped(node: Node): Node {
  return node.parent && isTransparent(node.parent) && node.parent.expression === node ? wrapped(node.parent) : node
}

const TRANSPARENT = [
  "ParenthesizedExpression",
  "ChainExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression"
] as const

const isTransparent = (node: Node): node is NodeOf<(typeof TRANSPARENT)[number]> =>
  (TRANSPARENT as ReadonlyArray<string>).includes(node.type)

export type FunctionNode = NodeOf<
  | "FunctionDeclaration"
  | "FunctionExpression"
  | "ArrowFunctionExpression"
  | "TSDeclareFunction"
  | "TSEmptyBodyFunctionExpression"
>

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression" || node.type === "FunctionDeclaration"

/** The text of a string literal, or of a template without substitutions. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined
  const isPlain = node?.type === "TemplateLiteral" && node.expressions.length === 0
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined
}

/** The name of a property or member, where it is written out. */
export function keyOf(key: Node, computed: boolean): string | undefined {
  if (key.type === "PrivateIdentifier") return `#${key.name}`
  if (key.type === "Identifier") return computed ? undefined : key.name
  return key.type === "Literal" && typeof key.value === "number" ? String(key.value) : stringOf(key)
}
