import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { apiOf, argumentsIn, calledApi, pipeOf, runnerOf } from "../code/effect.ts"
import { indentAt, startsLine } from "../code/layout.ts"
import { argumentsOf, isSame, kindOf } from "../code/nodes.ts"
import { quoted, styleOf } from "../code/style.ts"
import { type Codemod, decline, safe } from "../codemod.ts"
import { insertAfter, insertBefore } from "../edits.ts"

/** The most steps that the overloads of `pipe` and of `Effect.fn` take. */
const MOST_STEPS = { pipe: 19, fn: 8 }

/** How many more steps fit in the `pipe` or `Effect.fn` that `node` is a step of. Undefined if it is none. */
function roomBeside(source: Source, node: SgNode): number | undefined {
  const call = node.parent()?.parent()
  if (!call || kindOf(node.parent()) !== "arguments") return undefined
  const piped = pipeOf(source, call)?.steps
  const given = argumentsIn(source, call)
  const [first] = given
  if (piped) return piped.length < given.length && isSame(first, node) ? undefined : MOST_STEPS.pipe - piped.length
  return first && runnerOf(source, first) ? MOST_STEPS.fn - (given.length - 1) : undefined
}

export const noIgnoredError: Codemod = ({ node, source, api }) => {
  const name = calledApi(source, node) ?? apiOf(source, node)
  const args = argumentsOf(node)
  if (name !== "Effect.orElseSucceed" && args.some((argument) => kindOf(argument) === "object")) return decline("it has options of its own")

  const style = styleOf(source)
  const [tap, taken] = name === "Effect.ignoreCause" ? ["Effect.tapCause", "cause"] : ["Effect.tapError", "error"]
  const log = `(${taken}) => ${api("Effect.logWarning")}(${quoted(style, "Ignored a failure")}, ${taken})`
  const room = roomBeside(source, node)
  if (room !== undefined) {
    const gap = startsLine(source, node) ? style.eol + indentAt(source, node) : " "
    return room > 0 ? safe(insertBefore(node, `${api(tap)}(${log}),${gap}`)) : decline("the pipe is full")
  }

  const [subject] = args
  const isDataFirst = args.length === (name === "Effect.orElseSucceed" ? 2 : 1)
  if (!subject || !isDataFirst || kindOf(subject) === "spread_element") return decline("the Effect is not in sight")
  return safe(insertBefore(subject, `${api(tap)}(`), insertAfter(subject, `, ${log})`))
}
