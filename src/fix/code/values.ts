import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { replace } from "../edits.ts"
import { annotationOf, initialValueOf, isReassigned, variableOf } from "./bindings.ts"
import { apiOf, calledApi, pipeOf } from "./effect.ts"
import type { Code } from "./file.ts"
import { argumentsOf, isSame, kindOf, partsOf, unwrapped } from "./nodes.ts"

/** What a string literal holds, as written. */
export const literalOf = (node: SgNode | null | undefined): string | undefined =>
  kindOf(node) === "string" || (kindOf(node) === "template_string" && !node?.text().includes("${"))
    ? node?.text().slice(1, -1)
    : undefined

/** The properties of an object literal. Undefined if it has a spread, a method or a computed key. */
export function propertiesOf(object: SgNode | undefined): Map<string, SgNode> | undefined {
  if (kindOf(object) !== "object") return undefined
  const properties = new Map<string, SgNode>()
  for (const part of partsOf(object)) {
    const key =
      kindOf(part) === "shorthand_property_identifier" ? part : kindOf(part) === "pair" ? part.field("key") : null
    if (!key || kindOf(key) === "computed_property_name") return undefined
    properties.set(literalOf(key) ?? key.text(), part.field("value") ?? part)
  }
  return properties
}

export const isAsync = (fn: SgNode): boolean => fn.children().some((child) => kindOf(child) === "async")

export const parametersOf = (fn: SgNode): Array<SgNode> =>
  [fn.field("parameter") ?? partsOf(fn.field("parameters"))].flat()

/** The only statement of a block, or the statement itself. */
export function soleStatement(statement: SgNode | null | undefined): SgNode | undefined {
  const parts = kindOf(statement) === "statement_block" ? partsOf(statement) : [statement ?? undefined]
  return parts.length === 1 ? parts[0] : undefined
}

/** What a statement, or a block of only that statement, returns. */
export function returnedBy(statement: SgNode | null | undefined): SgNode | undefined {
  const sole = soleStatement(statement)
  return kindOf(sole) === "return_statement" ? partsOf(sole).map(unwrapped)[0] : undefined
}

/** The expression that is all that a function computes. */
export function resultOf(fn: SgNode | undefined): SgNode | undefined {
  const body = /^(?:arrow_function|function_expression)$/.test(kindOf(fn)) ? fn?.field("body") : undefined
  return body && kindOf(body) !== "statement_block" ? unwrapped(body) : returnedBy(body)
}

/** What `yield*` is given. */
export const yieldedBy = (node: SgNode | null | undefined): SgNode | undefined =>
  kindOf(node) === "yield_expression" && kindOf(node?.child(1)) === "*" ? partsOf(node).map(unwrapped)[0] : undefined

/** The part of Effect that gives an expression its value: the one that it names or calls, or the last step of its pipe. */
export function finalApi(source: Source, node: SgNode | undefined): string {
  const last = pipeOf(source, node)?.steps.at(-1) ?? node
  return calledApi(source, last) ?? apiOf(source, last) ?? calledApi(source, last?.field("function")) ?? ""
}

/** Whether evaluating an expression sooner than written gives the same value, and does nothing else. */
export function isInert(code: Code, node: SgNode): boolean {
  const kind = kindOf(node)
  if (
    /^(?:string|string_fragment|escape_sequence|number|true|false|null|undefined|this|property_identifier|optional_chain)$/.test(
      kind
    )
  )
    return true
  if (/^(?:shorthand_property_)?identifier$/.test(kind)) {
    const variable = variableOf(code, node)
    return !variable || !isReassigned(code, variable)
  }
  const isCompound =
    /^(?:(?:member|subscript|parenthesized|non_null|binary)_expression|template_string|template_substitution|object|pair)$/.test(
      kind
    )
  return isCompound && partsOf(node).every((part) => isInert(code, part))
}

const STRING_MAKER =
  /^(?:JSON\.stringify|String)$|\.(?:join|toString|trim|toUpperCase|toLowerCase|toISOString|replace|replaceAll|readFileString)$/

/** Whether an expression is plainly a string. */
export function isString(code: Code, expression: SgNode | null | undefined, depth = 0): boolean {
  const node = expression && unwrapped(yieldedBy(unwrapped(expression)) ?? expression)
  if (!node || depth > 8) return false
  if (/^(?:template_)?string$/.test(kindOf(node))) return true
  if (kindOf(node) === "call_expression") {
    const callee = node.field("function")?.text() ?? ""
    return (
      STRING_MAKER.test(callee) || (/\breadFileSync$/.test(callee) && literalOf(argumentsOf(node)[1]) !== undefined)
    )
  }
  if (node.field("operator")?.text() === "+")
    return [node.field("right"), node.field("left")].some((side) => isString(code, side, depth + 1))
  const variable = variableOf(code, node)
  const annotation = annotationOf(variable)
  return annotation ? annotation.text() === "string" : isString(code, initialValueOf(variable), depth + 1)
}

const TAKES_YIELD =
  /^(?:(?:expression|return|throw)_statement|variable_declarator|arguments|array|pair|spread_element|template_substitution|(?:parenthesized|assignment|augmented_assignment)_expression)$/

/** Puts `yield* effect` in the place of an expression, in parentheses where it needs them. */
export function yieldInstead(node: SgNode, effect: string): Edit {
  const parent = node.parent()
  const isBranch = kindOf(parent) === "ternary_expression" && !isSame(parent?.field("condition"), node)
  if (isBranch || TAKES_YIELD.test(kindOf(parent))) return replace(node, `yield* ${effect}`)
  return replace(node, `(yield* ${effect})`)
}
