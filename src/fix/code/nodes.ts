import type { SgNode } from "@ast-grep/napi"

export const kindOf = (node: SgNode | null | undefined): string => String(node?.kind() ?? "")

export const isSame = (a: SgNode | null | undefined, b: SgNode | null | undefined): boolean => a?.id() === b?.id()

/** The named children, less comments. */
export const partsOf = (node: SgNode | null | undefined): Array<SgNode> =>
  node?.namedChildren().filter((child) => child.kind() !== "comment") ?? []

export const argumentsOf = (call: SgNode): Array<SgNode> => partsOf(call.field("arguments"))

export const operatorOf = (node: SgNode | null | undefined): string | undefined => node?.field("operator")?.text()

/** The expression within any parentheses. */
export function unwrapped(node: SgNode): SgNode {
  const [inner] = kindOf(node) === "parenthesized_expression" ? partsOf(node) : []
  return inner ? unwrapped(inner) : node
}

/** The expression with the parentheses around it. */
export function withParentheses(node: SgNode): SgNode {
  const parent = node.parent()
  return parent && kindOf(parent) === "parenthesized_expression" ? withParentheses(parent) : node
}

const FUNCTION_KINDS: ReadonlySet<string> = new Set([
  "arrow_function",
  "function_expression",
  "function_declaration",
  "generator_function",
  "generator_function_declaration",
  "method_definition"
])

export const isFunction = (node: SgNode): boolean => FUNCTION_KINDS.has(kindOf(node))

const OWNERS: ReadonlySet<string> = new Set([...FUNCTION_KINDS, "class_body"])

/** The nearest function around a node, or the class body if that is nearer. */
export const ownerOf = (node: SgNode): SgNode | undefined => nearest(node, (above) => OWNERS.has(kindOf(above)))

/** A node and those below it, in source order. Nothing below a node is visited unless `enters` holds for it. */
export function descendants(node: SgNode, enters: (node: SgNode) => boolean = () => true): Array<SgNode> {
  const found: Array<SgNode> = []
  for (const pending = [node]; pending.length > 0;) {
    const next = pending.pop() as SgNode
    found.push(next)
    if (enters(next)) for (const child of next.namedChildren().reverse()) pending.push(child)
  }
  return found
}

const ownNodesOf = new WeakMap<SgNode, ReadonlyArray<readonly [string, SgNode]>>()

/** The nodes of these kinds, at or below `node`, that run as part of the same function. */
export function ownNodes(node: SgNode, ...kinds: ReadonlyArray<string>): Array<SgNode> {
  const enters = (inner: SgNode): boolean => !isFunction(inner) && kindOf(inner) !== "class_body"
  const all = ownNodesOf.get(node) ?? descendants(node, enters).map((inner) => [kindOf(inner), inner] as const)
  ownNodesOf.set(node, all)
  return all.flatMap(([kind, inner]) => (kinds.includes(kind) ? [inner] : []))
}

/** The nearest ancestor for which `test` holds. Listing all ancestors costs several times as much. */
export function nearest(node: SgNode, test: (above: SgNode) => boolean): SgNode | undefined {
  let above = node.parent()
  while (above && !test(above)) above = above.parent()
  return above ?? undefined
}

const TIGHT = /^(?:identifier|this|(?:call|member|subscript|parenthesized|non_null)_expression)$/

/** Whether `.name` or `(…)` can follow an expression without parentheses around it. */
export const bindsTightly = (node: SgNode): boolean =>
  TIGHT.test(kindOf(node)) || (kindOf(node) === "new_expression" && node.field("arguments") !== null)
