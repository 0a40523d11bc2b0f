import type { SgNode } from "@ast-grep/napi"
import { apiOf, calledApi } from "../code/effect.ts"
import { argumentsOf, kindOf } from "../code/nodes.ts"
import { failureMessage } from "../code/operation.ts"
import { roomBeside, stepBefore } from "../code/steps.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { insertAfter, insertBefore } from "../edits.ts"

export const noIgnoredError: Codemod = ({ node, source, api }) => {
  const name = calledApi(source, node) ?? apiOf(source, node)
  const args = argumentsOf(node)
  if (name !== "Effect.orElseSucceed" && args.some((argument) => kindOf(argument) === "object"))
    return decline("it has options of its own")

  const [tap, taken] = name === "Effect.ignoreCause" ? ["Effect.tapCause", "cause"] : ["Effect.tapError", "error"]
  const log = (subject?: SgNode): string =>
    `(${taken}) => ${api("Effect.logWarning")}(${failureMessage(source, node, subject)}, ${taken})`
  const room = roomBeside(source, node)
  if (room !== undefined)
    return room > 0 ? unsafe(stepBefore(source, node, `${api(tap)}(${log()})`)) : decline("the pipe is full")

  const [subject] = args
  const isDataFirst = args.length === (name === "Effect.orElseSucceed" ? 2 : 1)
  if (!subject || !isDataFirst || kindOf(subject) === "spread_element") return decline("the Effect is not in sight")
  return unsafe(insertBefore(subject, `${api(tap)}(`), insertAfter(subject, `, ${log(subject)})`))
}
