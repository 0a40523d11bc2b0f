import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../core/edit.ts"
import { type Code, textOf } from "../fix/code/file.ts"
import { matchAt, removeLines } from "../fix/code/layout.ts"
import {
  argumentsOf,
  bindsTightly,
  isFunction,
  isSame,
  kindOf,
  ownNodes,
  partsOf,
  unwrapped
} from "../fix/code/nodes.ts"
import { extentOf } from "../syntax/parse.ts"
import type { Migration } from "./rewrite.ts"
import type { Piece } from "./template.ts"

/** The call or `new` of which a node is the callee. */
export function callOf(node: SgNode | undefined): SgNode | undefined {
  const parent = node?.parent()
  const field = { call_expression: "function", new_expression: "constructor" }[kindOf(parent)]
  return parent && field && isSame(parent.field(field), node) ? parent : undefined
}

export const calleeOf = (node: SgNode | undefined): SgNode | undefined =>
  kindOf(node) === "call_expression" ? (node?.field("function") ?? undefined) : undefined

/** The call that has a node among its arguments. */
export const callAround = (node: SgNode): SgNode | undefined =>
  kindOf(node.parent()) === "arguments" ? (node.parent()?.parent() ?? undefined) : undefined

const QUALIFIED = /^(?:member_expression|nested_type_identifier|nested_identifier)$/

export const isQualified = (node: SgNode | null | undefined): boolean => QUALIFIED.test(kindOf(node))

/** The `a.b` of which a node is the `a`, in an expression or a type. */
export function accessOn(node: SgNode): SgNode | undefined {
  const parent = node.parent()
  return parent && isQualified(parent) && isSame(parent.child(0), node) ? parent : undefined
}

export const ownerIn = (access: SgNode): SgNode => access.child(0) as SgNode

export const propertyIn = (access: SgNode): SgNode => access.children().at(-1) as SgNode

/** `.name(…)`, as one link of a chain of calls. */
export interface Link {
  readonly call: SgNode
  readonly owner: SgNode
  readonly property: SgNode
  readonly name: string
  readonly args: ReadonlyArray<SgNode>
}

export function asLink(call: SgNode | undefined): Link | undefined {
  const callee = calleeOf(call)
  if (!call || !callee || kindOf(callee) !== "member_expression") return undefined
  const property = propertyIn(callee)
  return { call, owner: ownerIn(callee), property, name: property.text(), args: argumentsOf(call) }
}

/** The methods that are called on an expression, one after the other. */
export function linksAfter(head: SgNode): Array<Link> {
  const links: Array<Link> = []
  for (let link = asLink(callOf(accessOn(head))); link; link = asLink(callOf(accessOn(link.call)))) links.push(link)
  return links
}

/** A link's text, from the end of what it is called on. */
export const tailOf = ({ owner, call }: Link): Extent => ({ start: extentOf(owner).end, end: extentOf(call).end })

/** What lies between the brackets of an array, an object or a list of arguments, with its layout and comments. */
export function inside(node: SgNode): Extent {
  const { start, end } = extentOf(
    /^(?:call|new)_expression$/.test(kindOf(node)) ? (node.field("arguments") ?? node) : node
  )
  return { start: start + 1, end: end - 1 }
}

export const typeArgumentsOf = (node: SgNode | null | undefined): SgNode | undefined =>
  node?.field("type_arguments") ?? undefined

/** The value of a string literal that has no escapes. */
export const stringOf = (node: SgNode | null | undefined): string | undefined =>
  kindOf(node) === "string" ? node?.text().slice(1, -1) : undefined

export interface Property {
  readonly node: SgNode
  readonly key: SgNode
  /** The method itself, for `name() {}`. */
  readonly value: SgNode
}

/** The properties of an object literal or pattern, by name. Spreads and computed keys are left out. */
export function propertiesOf(object: SgNode | undefined): Map<string, Property> {
  const literal = object && bare(object)
  return new Map(
    (/^object(?:_pattern)?$/.test(kindOf(literal)) ? partsOf(literal) : []).flatMap(
      (node): Array<[string, Property]> => {
        const key = kindOf(node).startsWith("shorthand")
          ? node
          : (node.field("key") ?? node.field("name") ?? node.field("left"))
        if (!key || kindOf(key) === "computed_property_name") return []
        return [[stringOf(key) ?? key.text(), { node, key, value: node.field("value") ?? node }]]
      }
    )
  )
}

/** Whether `propertiesOf` tells all that an object holds, and each value is an expression. */
export const isPlainObject = (node: SgNode | undefined): node is SgNode =>
  kindOf(node) === "object" &&
  partsOf(node).every((part) => /^(?:pair|shorthand_property_identifier)$/.test(kindOf(part)))

export function renameProperty(file: Migration, property: Property | undefined, name: string): void {
  if (!property) return
  if (kindOf(property.key).startsWith("shorthand")) file.wrap(property.key, [`${name}: `, property.key])
  else file.replace(property.key, name)
}

/** Removes items of a list with their commas, and their lines if they have them to themselves. */
export function removeItems(file: Migration, items: ReadonlyArray<SgNode | undefined>): void {
  const gone = items.filter((item) => item !== undefined)
  const all = partsOf(gone[0]?.parent())
  const lastKept = all.findLastIndex((item) => !gone.some((other) => isSame(other, item)))
  const trailing = lastKept === -1 ? [] : all.slice(lastKept + 1)
  for (const item of gone.filter((one) => !trailing.some((other) => isSame(other, one)))) {
    const { start, end } = extentOf(item)
    file.replace(removeLines(file, { start, end: end + (matchAt(file, /\s*,/y, end)?.length ?? 0) }), "")
  }
  if (trailing.length > 0)
    file.replace({ start: extentOf(all[lastKept] as SgNode).end, end: extentOf(trailing.at(-1) as SgNode).end }, "")
}

/** An expression without its parentheses, `as const`, `satisfies` and `!`. */
export function bare(node: SgNode): SgNode {
  const inner = unwrapped(node)
  return /^(?:as|satisfies|non_null)_expression$/.test(kindOf(inner)) ? bare(partsOf(inner)[0] as SgNode) : inner
}

/** An expression in a form that `.name` or `(…)` can follow. */
export const operand = (node: SgNode): Piece =>
  bindsTightly(node) || /^(?:array|string|shorthand_property_identifier)$/.test(kindOf(node)) ? node : ["(", node, ")"]

/** An expression in a form that can follow `=>`. */
export const arrowBody = (node: SgNode): Piece => (node.text().startsWith("{") ? ["(", node, ")"] : node)

export const parametersOf = (fn: SgNode | undefined): Array<SgNode> =>
  fn?.field("parameter")
    ? [fn.field("parameter") as SgNode]
    : partsOf(fn?.field("parameters")).map((parameter) => parameter.field("pattern") ?? parameter)

/** The expression that a function written in place gives, if it does nothing else. */
export function bodyOf(fn: SgNode | undefined): SgNode | undefined {
  const body = fn && isFunction(fn) && !/^(?:async\b|function\s*\*)/.test(fn.text()) ? fn.field("body") : undefined
  if (!body || kindOf(body) !== "statement_block") return body ?? undefined
  const [only, ...more] = partsOf(body)
  return more.length === 0 && kindOf(only) === "return_statement" ? partsOf(only)[0] : undefined
}

const branchesOf = (node: SgNode): Array<SgNode> => {
  const inner = unwrapped(node)
  return kindOf(inner) === "ternary_expression" ? partsOf(inner).slice(1).flatMap(branchesOf) : [inner]
}

/** Each expression that a function written in place may give, with the branches of a conditional apart. */
export function resultsOf(fn: SgNode | undefined): Array<SgNode> {
  const body = fn && isFunction(fn) ? fn.field("body") : undefined
  if (!body) return []
  const results = kindOf(body) === "statement_block" ? ownNodes(body, "return_statement").flatMap(partsOf) : [body]
  return results.flatMap(branchesOf)
}

export const spansLines = (code: Code, node: SgNode): boolean => /[\r\n]/.test(textOf(code, node))

export const isInType = (node: SgNode): boolean => {
  let outer = node
  while (isQualified(outer.parent())) outer = outer.parent() as SgNode
  return /type_identifier$|^generic_type$/.test(kindOf(outer)) || kindOf(outer.parent()) === "type_query"
}

/** The nodes of one kind whose text matches. A file is not searched unless its text has `sign`, or else the pattern. */
export const search = (code: Code, kind: string, pattern: RegExp, sign?: RegExp): Array<SgNode> =>
  (sign ?? new RegExp(pattern.source.replace(/^\^|\$$/g, ""))).test(code.text)
    ? code.parsed.root.findAll({ rule: { kind, regex: pattern.source } })
    : []
