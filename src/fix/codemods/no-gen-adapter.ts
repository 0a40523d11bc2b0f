import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { referencesTo, variableOf } from "../code/bindings.ts"
import { commentsIn, textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, bindsTightly, isSame, kindOf, partsOf } from "../code/nodes.ts"
import { type Codemod, decline, isDecline, safe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { spell } from "../imports/spell.ts"

/** `_(effect)` as `effect`. The parentheses stay if they hold a comment, or if the Effect needs them. */
function unwrap(source: Source, call: SgNode, adapter: SgNode, effect: SgNode): Array<Edit> {
  const [outer, inner] = [extentOf(call), extentOf(effect)]
  const around = [
    { start: outer.start, end: inner.start },
    { start: inner.end, end: outer.end }
  ]
  const standsAlone = kindOf(call.parent()) === "yield_expression" || bindsTightly(effect)
  if (!standsAlone || around.some((part) => commentsIn(source, part).length > 0)) {
    const commas =
      call
        .field("arguments")
        ?.children()
        .filter((child) => kindOf(child) === ",") ?? []
    return [adapter, ...commas].map((token) => replace(token, ""))
  }
  const holdsAnother = textOf(source, effect).includes(`${adapter.text()}(`)
  if (holdsAnother) return around.map((part) => replace(part, ""))
  return [replace(call, reindented(source, effect, indentAt(source, effect), indentAt(source, call)))]
}

export const noGenAdapter: Codemod = ({ node, source, api }) => {
  const parameters = node.parent() as SgNode
  const generator = parameters.parent() as SgNode
  const kept = partsOf(parameters).filter((parameter) => !isSame(parameter, node))
  if (kept.some((parameter) => kindOf(parameter.field("pattern")) !== "this"))
    return decline("the generator has other parameters")

  const edits = [replace(parameters, `(${kept.map((parameter) => textOf(source, parameter)).join("")})`)]
  const named = variableOf(source, generator.field("name") ?? generator.parent()?.field("name"))
  if (named && referencesTo(source, named).some((use) => isSame(use.parent()?.field("function"), use)))
    return decline("other code calls the generator")
  const adapter = variableOf(source, node.field("pattern"))
  for (const use of adapter ? referencesTo(source, adapter) : []) {
    const call = use.parent() as SgNode
    const [first, ...steps] =
      kindOf(call) === "call_expression" && !call.field("type_arguments") ? argumentsOf(call) : []
    if (!first || kindOf(first) === "spread_element") return decline("the adapter is used as a value")
    if (steps.length > 0 && isDecline(spell(source, use, "pipe"))) return decline("a name that the fix needs is taken")
    if (steps.length === 0 && kindOf(call.parent()) !== "yield_expression" && !bindsTightly(first))
      return decline("the adapter is used as a value")
    edits.push(...(steps.length > 0 ? [replace(use, api("pipe"))] : unwrap(source, call, use, first)))
  }
  return safe(...edits)
}
