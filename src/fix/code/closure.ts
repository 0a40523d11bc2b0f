import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../../core/edit.ts"
import { groupBy } from "../../core/group-by.ts"
import { isReference } from "../../semantic/scopes.ts"
import { childrenOf, type Node } from "../../syntax/ast.ts"
import { extentOf } from "../../syntax/parse.ts"
import type { Place } from "../edits.ts"
import { annotationOf, anyIn, assignmentTo, initialValueOf, isReassigned, variableAt } from "./bindings.ts"
import { type Code, isTypeScript, nodesWithin, perFile, textOf } from "./file.ts"
import { descendants, isFunction, kindOf, nearest, ownerOf, ownNodes, partsOf } from "./nodes.ts"
import { scopesOf } from "./trees.ts"

export const encloses = (outer: SgNode, inner: SgNode): boolean =>
  extentOf(outer).start <= extentOf(inner).start && extentOf(inner).end <= extentOf(outer).end

const LOOP = /^(?:for|for_in|while|do)_statement$/

/** Whether a `break` or `continue` in a block leads out of it. */
export const jumpsOut = (block: SgNode): boolean =>
  ownNodes(block, "break_statement", "continue_statement").some((jump) => {
    const label = jump.field("label")?.text()
    const isTarget = (above: SgNode): boolean =>
      label === undefined
        ? LOOP.test(kindOf(above)) || (kindOf(jump) === "break_statement" && kindOf(above) === "switch_statement")
        : kindOf(above) === "labeled_statement" && above.field("label")?.text() === label
    const target = nearest(jump, isTarget)
    return !target || !encloses(block, target)
  })

export const isExit = (statement: SgNode): boolean => /^(?:return|throw)_statement$/.test(kindOf(statement))

/** Whether every way through a statement ends in one for which `isEnd` holds. A no may be wrong. */
export function alwaysEndsIn(statement: SgNode | null | undefined, isEnd: (last: SgNode) => boolean): boolean {
  if (!statement) return false
  const kind = kindOf(statement)
  if (kind === "statement_block" || kind === "else_clause") return alwaysEndsIn(partsOf(statement).at(-1), isEnd)
  if (kind === "if_statement")
    return alwaysEndsIn(statement.field("consequence"), isEnd) && alwaysEndsIn(statement.field("alternative"), isEnd)
  return isEnd(statement)
}

/** Whether control never runs off the end of a statement. */
export const alwaysExits = (statement: SgNode | null | undefined): boolean => alwaysEndsIn(statement, isExit)

/** Whether code uses the `this`, `super` or `arguments` of the function that it is in. */
export const usesReceiver = (node: SgNode): boolean =>
  /\b(?:this|super|arguments)\b/.test(node.text()) &&
  descendants(node, (inner) => !isFunction(inner) || kindOf(inner) === "arrow_function").some(
    (inner) =>
      /^(?:this|super)$/.test(kindOf(inner)) || (kindOf(inner) === "identifier" && inner.text() === "arguments")
  )

const REFERENCES = [
  "identifier",
  "shorthand_property_identifier",
  "shorthand_property_identifier_pattern",
  "member_expression",
  "subscript_expression"
]
const referencesIn = nodesWithin(...REFERENCES)
const pathOf = (code: Code, reference: Place): string => textOf(code, reference).replace(/[\s?!]/g, "")

const isCalled = ({ parent, start }: Node): boolean => parent?.type === "CallExpression" && parent.start === start

/** The names and properties whose type a test, an assertion or an assignment may narrow, by their text. */
const narrowedIn = perFile((code) => {
  const { nodesOf } = scopesOf(code)
  const isAssertion = ({ start }: Node): boolean => /^(?:assert|invariant)/.test(code.text.slice(start, start + 9))
  const nodes: Array<Node> = [
    ...[...nodesOf("IfStatement"), ...nodesOf("WhileStatement")].map(({ test }) => test),
    ...nodesOf("SwitchStatement").map(({ discriminant }) => discriminant),
    ...nodesOf("AssignmentExpression").map(({ left }) => left),
    ...nodesOf("CallExpression").flatMap((call) => (isAssertion(call) ? call.arguments : []))
  ]
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  const references = nodes.filter(
    (node) => (node.type === "MemberExpression" || (node.type === "Identifier" && isReference(node))) && !isCalled(node)
  )
  return groupBy(
    references.sort((a, b) => a.start - b.start),
    (node) => pathOf(code, node)
  )
})

/** TypeScript forgets in a nested function what it knew of a property or a `let`, and outside one what was assigned there. */
function dependsOnFlow(code: Code, region: SgNode): boolean {
  const isTestedBefore = (tests: ReadonlyArray<Extent> | undefined): boolean =>
    tests !== undefined &&
    anyIn(tests, { start: extentOf(ownerOf(region) ?? code.parsed.root).start, end: extentOf(region).start })
  return referencesIn(code, region).some((reference) => {
    const isTested = (): boolean => isTestedBefore(narrowedIn(code).get(pathOf(code, reference)))
    if (kindOf(reference).endsWith("_expression")) return isTested()
    const variable = variableAt(code, reference.text(), reference)
    if (!variable || !isReassigned(code, variable) || encloses(region, variable.node)) return false
    // Only a variable that starts as a plain number, string or list has one type throughout.
    const [value, annotation] = [initialValueOf(variable), annotationOf(variable)?.text()]
    const hasOneType =
      value &&
      (annotation === undefined
        ? /^(?:number|string)$/.test(kindOf(value))
        : /^(?:number|string|[\w.]+\[\]|Array<[^|]*>)$/.test(annotation))
    if (hasOneType) return false
    const isTypedByFlow = kindOf(variable.holder) === "variable_declarator" && (!value || annotation !== undefined)
    return assignmentTo(reference) !== undefined || isTypedByFlow || isTested()
  })
}

/** Why code cannot become the body of a nested function. What it returns and yields is for the caller to judge. */
export function cannotBeNested(code: Code, region: SgNode): string | undefined {
  if (jumpsOut(region)) return "it holds a break or continue"
  if (ownNodes(region, "variable_declaration").length > 0) return "it declares a var"
  if (ownNodes(region, "await_expression").length > 0 || /\b(?:for await|await using)\b/.test(region.text()))
    return "it holds an await"
  return isTypeScript(code.file, code.text) && dependsOnFlow(code, region)
    ? "a nested function would lose a variable's narrowing"
    : undefined
}

/** Whether an exception thrown at a node would run a `catch` or `finally` of the same function. */
export function isInTry(node: SgNode): boolean {
  for (let inner = node, above = node.parent(); above && !isFunction(above); inner = above, above = above.parent()) {
    if (kindOf(above) !== "try_statement" || kindOf(inner) === "finally_clause") continue
    if (kindOf(inner) !== "catch_clause" || above.field("finalizer")) return true
  }
  return false
}
