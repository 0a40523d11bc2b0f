import { calledApi } from "../code/effect.ts"
import { freeName } from "../code/names.ts"
import { argumentsOf, kindOf, partsOf } from "../code/nodes.ts"
import { failureMessage } from "../code/operation.ts"
import { roomBeside, stepBefore } from "../code/steps.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { insertAfter, insertBefore, replace } from "../edits.ts"

/** The tap that sees what each catch-all catches. The name of the catch-all tells the version. */
const TAPS: ReadonlyMap<string, string> = new Map([
  ["Effect.catchAll", "Effect.tapError"],
  ["Effect.catch", "Effect.tapError"],
  ["Effect.catchAllCause", "Effect.tapErrorCause"],
  ["Effect.catchCause", "Effect.tapCause"],
  ["Effect.catchAllDefect", "Effect.tapDefect"],
  ["Effect.catchDefect", "Effect.tapDefect"]
])

export const noSilentCatch: Codemod = ({ node, source, api }) => {
  const tap = TAPS.get(calledApi(source, node) ?? "")
  const [first, second] = argumentsOf(node)
  if (tap === undefined || !first || kindOf(first) === "spread_element") return decline("it is not a plain catch-all")
  const caught = tap === "Effect.tapError" ? "error" : tap === "Effect.tapDefect" ? "defect" : "cause"
  const log = (name: string): string =>
    `${api("Effect.logWarning")}(${failureMessage(source, node, second && first)}, ${name})`
  const logger = `(${caught}) => ${log(caught)}`
  if (second) return unsafe(insertBefore(first, `${api(tap)}(`), insertAfter(first, `, ${logger})`))

  if ((roomBeside(source, node) ?? 0) > 0) return unsafe(stepBefore(source, node, `${api(tap)}(${logger})`))

  // With no pipe to add a step to, the handler does the logging.
  const [parameters, body] = [first.field("parameter") ?? first.field("parameters"), first.field("body")]
  if (kindOf(first) !== "arrow_function" || !parameters || !body || kindOf(body) === "statement_block")
    return decline("it is not in a pipe")
  const given = kindOf(parameters) === "identifier" ? parameters : partsOf(parameters)[0]?.field("pattern")
  const name = given?.text() ?? freeName(source, first, caught)
  const logging = [insertBefore(body, `${api("Effect.andThen")}(${log(name)}, `), insertAfter(body, ")")]
  return unsafe(...(given ? [] : [replace(parameters, `(${name})`)]), ...logging)
}
