import type { SgNode } from "@ast-grep/napi"
import * as path from "node:path"
import type { Source } from "../../scan/analyse.ts"
import { apiOf, pipeOf } from "./effect.ts"
import { argumentsOf, isFunction, isSame, kindOf, nearest, partsOf, unwrapped } from "./nodes.ts"
import { quoted, styleOf } from "./style.ts"
import { propertiesOf, resultOf, yieldedBy } from "./values.ts"

/** Names of functions and variables that say nothing of what they do. */
const VAGUE =
  /^(?:_\w*|\w{1,2}|use|get|set|run|make|main|call|exec|execute|handle|handler|program|effect|eff|self|task|res|response|result|data|value|err|error|try|catch|layer|live|on[A-Z]\w*|default|constructor)$/

export const isTelling = (name: string): boolean => !VAGUE.test(name)

const isOperation = (value: SgNode | null): boolean =>
  value !== null && (isFunction(value) || /^[\w$]+\.(?:fn|fnUntraced|gen)\(/.test(value.text().slice(0, 40)))

/** The name of the nearest function or constant around a node that tells what it does. */
export function enclosingName(node: SgNode): string | undefined {
  let isPastFunction = false
  const nameOf = (above: SgNode): string => (above.field("name") ?? above.field("key"))?.text() ?? ""
  const holder = nearest(node, (above) => {
    isPastFunction ||= isFunction(above)
    const isNamed = /^(?:variable_declarator|pair|method_definition|public_field_definition|\w+_declaration)$/.test(
      kindOf(above)
    )
    const isOutermost = (): boolean => nearest(above, isFunction) === undefined
    // A local variable names a value, not what is done to get it.
    const namesFunction = (): boolean =>
      kindOf(above) !== "variable_declarator" || isOutermost() || isOperation(above.field("value"))
    return (
      isNamed &&
      namesFunction() &&
      /^[\w$]+$/.test(nameOf(above)) &&
      isTelling(nameOf(above)) &&
      (isPastFunction || isOutermost() || isOperation(above.field("value")))
    )
  })
  return holder && nameOf(holder)
}

/** The project's own function or value that an Effect comes from, past pipes and Effect's wrappers. */
function originOf(source: Source, given: SgNode | undefined, depth = 0): string | undefined {
  const node = given && unwrapped(yieldedBy(unwrapped(given)) ?? given)
  if (!node || depth > 8) return undefined
  const inner = pipeOf(source, node)?.subject ?? resultOf(node) ?? propertiesOf(node)?.get("try")
  if (inner || kindOf(node) === "await_expression") return originOf(source, inner ?? partsOf(node)[0], depth + 1)
  const callee = kindOf(node) === "call_expression" ? (node.field("function") as SgNode) : node
  const api = apiOf(source, callee)
  if (api !== undefined)
    return callee === node || !api.startsWith("Effect.") ? undefined : originOf(source, argumentsOf(node)[0], depth + 1)
  if (kindOf(callee) === "call_expression") return originOf(source, callee, depth + 1)
  const parts = callee
    .text()
    .replace(/[\s?!]/g, "")
    .replace(/^this\./, "")
    .split(".")
  return parts.every((part) => /^[\w$]+$/.test(part)) && parts.some(isTelling) ? parts.slice(-3).join(".") : undefined
}

/** A string literal that says which operation failed, for a log before `step`. `subject` is the Effect, if the step is given it. */
export function failureMessage(source: Source, step: SgNode, subject?: SgNode): string {
  const pipe = pipeOf(source, step.parent()?.parent())
  const earlier =
    pipe?.steps.slice(
      0,
      Math.max(
        0,
        pipe.steps.findIndex((other) => isSame(other, step))
      )
    ) ?? []
  // After such a step, the failure may be that of another Effect than the first.
  const isChained = earlier.some((other) => /^[\w.]*\b(?:flatMap|andThen|tap|zip\w*)\(/.test(other.text()))
  const origin = originOf(source, subject ?? pipe?.subject)
  const name =
    (isChained ? (enclosingName(step) ?? origin) : (origin ?? enclosingName(step))) ?? path.parse(source.file).name
  return quoted(styleOf(source), `${name} failed`)
}
