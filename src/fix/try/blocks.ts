import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { annotationOf, variableOf } from "../code/bindings.ts"
import { alwaysExits, cannotBeNested, isInTry, usesReceiver } from "../code/closure.ts"
import { calledApi, mayBePrerelease } from "../code/effect.ts"
import { commentsIn, isTypeScript, textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, bindsTightly, isSame, kindOf, ownerOf, ownNodes, partsOf, unwrapped } from "../code/nodes.ts"
import { neighbour } from "../code/statements.ts"
import { finalApi, isInert, returnedBy, soleStatement, yieldedBy } from "../code/values.ts"
import { type Decline, decline, type Site } from "../codemod.ts"

export interface Parts {
  readonly body: SgNode
  readonly handler: SgNode
  /** The catch clause's variable as a parameter, or nothing if the block does not use it. */
  readonly parameter: string
}

/** What becomes of the value of a `try` statement's blocks once they are functions. */
export interface Flow {
  /** What goes before `yield*`: nothing, `return ` or `x = `. */
  readonly lead: string
  /** The variable that the blocks end by assigning. */
  readonly target?: SgNode
}

export const yieldsIn = (block: SgNode): boolean => ownNodes(block, "yield_expression").length > 0

/** The error that a statement does nothing but fail with. */
export function failureOf(source: Source, statement: SgNode | undefined): SgNode | undefined {
  const [value] = partsOf(statement).map(unwrapped)
  if (kindOf(statement) === "throw_statement") return value
  const effect = yieldedBy(value)
  if (effect && calledApi(source, effect) === "Effect.fail") return argumentsOf(effect)[0]
  return kindOf(effect) === "new_expression" ? effect : undefined
}

export function lastAssignment(block: SgNode): SgNode | undefined {
  const last = partsOf(block).at(-1)
  const [expression] = kindOf(last) === "expression_statement" ? partsOf(last) : []
  return kindOf(expression) === "assignment_expression" && kindOf(expression?.field("left")) === "identifier"
    ? expression
    : undefined
}

/** The variable from before a `try` statement that its block ends by assigning. */
export function targetOf(source: Source, statement: SgNode, body: SgNode): SgNode | undefined {
  const target = lastAssignment(body)?.field("left") ?? undefined
  const variable = variableOf(source, target)
  return variable !== undefined && extentOf(variable.node).end < extentOf(statement).start ? target : undefined
}

/** Why a block cannot become a function. If it `assigns`, it is to return what it ends by assigning. */
export function cannotBeFunction(source: Source, block: SgNode, assigns: boolean): string | undefined {
  const value = assigns ? lastAssignment(block)?.field("right") : undefined
  return (value ? [...partsOf(block).slice(0, -1), value] : [block])
    .map((part) => cannotBeNested(source, part))
    .find((found) => found !== undefined)
}

/** How the `try` block and any `catch` block of a statement in a generator can become functions, or why they cannot. */
export function flowOf(source: Source, statement: SgNode, body: SgNode, handler?: SgNode): Flow | Decline {
  if (isInTry(statement) && !yieldsIn(body)) return decline("it is inside another try")
  const blocks = handler ? [body, handler] : [body]
  const lastStep = handler && partsOf(handler).at(-1)
  const fails = failureOf(source, lastStep) !== undefined
  const returns = blocks
    .flatMap((block) => ownNodes(block, "return_statement"))
    .filter((node) => !(fails && isSame(node, lastStep)))

  const target = targetOf(source, statement, body)
  const assigns =
    returns.length === 0 &&
    target !== undefined &&
    (!handler || fails || lastAssignment(handler)?.field("left")?.text() === target.text())
  for (const block of blocks) {
    const reason = cannotBeFunction(source, block, assigns)
    if (reason !== undefined) return decline(reason)
    if ((yieldsIn(block) || block === handler) && usesReceiver(block))
      return decline("a generator would have another this")
  }
  if (assigns && target) return { lead: `${target.text()} = `, target }
  if (returns.length === 0) return { lead: blocks.every(alwaysExits) ? "return " : "" }
  const endsFunction = isSame(statement.parent(), ownerOf(statement)?.field("body")) && !neighbour(statement, "next")
  return endsFunction || blocks.every(alwaysExits) ? { lead: "return " } : decline("it returns on some paths only")
}

/** The expression that is all that a block computes. */
export function valueOf(source: Source, block: SgNode, { lead, target }: Flow): SgNode | undefined {
  const sole = commentsIn(source, block).length === 0 ? soleStatement(block) : undefined
  if (!sole) return undefined
  if (target) return lastAssignment(block)?.field("right") ?? undefined
  return returnedBy(sole) ?? (lead === "" && kindOf(sole) === "expression_statement" ? partsOf(sole)[0] : undefined)
}

/** An expression as the body of an arrow function, on a line with this indentation. */
export function arrowBody(source: Source, value: SgNode, margin: string): string {
  const text = reindented(source, value, indentAt(source, value), margin)
  return text.startsWith("{") || kindOf(value) === "sequence_expression" ? `(${text})` : text
}

/** A block as the body of a function, on a line with this indentation. */
export function blockText(source: Source, block: SgNode, { target }: Flow, margin: string): string {
  const [{ start, end }, from] = [extentOf(block), indentAt(source, block)]
  const assignment = target && lastAssignment(block)
  const value = assignment?.field("right")
  if (!assignment || !value) return reindented(source, block, from, margin)
  const [before, after] = [
    { start, end: extentOf(assignment).start },
    { start: extentOf(value).start, end }
  ]
  return `${reindented(source, before, from, margin)}return ${reindented(source, after, from, margin)}`
}

/** A block that does not yield, as a function without parameters. */
export function thunkOf(source: Source, block: SgNode, flow: Flow, margin: string): string {
  const value = valueOf(source, block, flow)
  // A literal keeps its narrow type only where the compiler sees what is expected of it.
  const type = annotationOf(variableOf(source, flow.target))
  const isLiteral = value && /^(?:string|object)$/.test(kindOf(value)) && /["']|:\s*(?:true|false)\b/.test(value.text())
  if (type && (isLiteral || !value))
    return `(): ${textOf(source, type)} => ${value ? arrowBody(source, value, margin) : blockText(source, block, flow, margin)}`
  if (!value) return `() => ${blockText(source, block, flow, margin)}`
  const isConstant =
    isLiteral && flow.lead === "return " && isTypeScript(source.file, source.text) && !value.text().includes("[")
  return `() => ${arrowBody(source, value, margin)}${isConstant ? " as const" : ""}`
}

/** The Effect that a block only yields, if building it needs nothing that the block would have waited for or caught. */
export function soleEffect(source: Source, block: SgNode, flow: Flow): SgNode | undefined {
  const effect = yieldedBy(valueOf(source, block, flow))
  if (!effect || !bindsTightly(effect)) return undefined
  if (mayBePrerelease(source) && !finalApi(source, effect).startsWith("Effect.")) return undefined
  const parts =
    kindOf(effect) === "call_expression" ? [effect.field("function") as SgNode, ...argumentsOf(effect)] : [effect]
  return parts.every((part) => kindOf(part) === "arrow_function" || isInert(source, part)) &&
    !/(?:^|\.)[A-Z][\w$]*$/.test(effect.text())
    ? effect
    : undefined
}

export const generatorFor = ({ source, api }: Site, block: SgNode, flow: Flow, margin: string): string =>
  `${api("Effect.gen")}(function* () ${blockText(source, block, flow, margin)})`
