import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { isInTry, usesReceiver } from "../code/closure.ts"
import { calledApi, generatorOf, valueKindOf } from "../code/effect.ts"
import { matchAt } from "../code/layout.ts"
import { kindOf, ownerOf, ownNodes, partsOf, unwrapped } from "../code/nodes.ts"
import { finalApi, yieldedBy } from "../code/values.ts"
import { type Codemod, type Decline, decline, type Fix, isDecline, type Site, unsafe } from "../codemod.ts"
import { insertAfter, insertBefore, replace } from "../edits.ts"
import { expectationAt } from "../signature/annotation.ts"
import { typeOfError, widening } from "../signature/widen.ts"

/** A longer callback is for a person to restructure. */
const MAX_CALLBACK = 4000

/** The message of an assertion, which no caller is meant to handle. */
const INVARIANT =
  /^new \w*Error\(\s*["'`](?:(?:unreachable|invariant|impossible|bug)\b|.*\b(?:should|can|must) ?(?:never|not) (?:happen|be reached|get here))/i

/** An instance of one of Effect's error classes is yielded as it is. */
const isYieldable = (source: Source, error: SgNode): boolean => valueKindOf(source, error) === "error"

const alwaysFails = (source: Source, effect: SgNode | undefined): boolean =>
  effect !== undefined &&
  (isYieldable(source, effect) ||
    /^Effect\.(?:fail|die|interrupt)(?:Cause|Sync|Message)?$/.test(calledApi(source, effect) ?? ""))

/** Makes a generator of a callback's body. Branches that return different Effects would not unify, but their yields do. */
function asGenerator({ node, source, api }: Site): Array<Edit> | Decline {
  const callback = ownerOf(node)
  const [body, step] = [callback?.field("body"), callback?.parent()?.parent()]
  const [name, callee] = [calledApi(source, step), step?.field("function")]
  const isPlain =
    callback && /^(?:arrow_function|function_expression)$/.test(kindOf(callback)) && !callback.field("return_type")
  if (!isPlain || !body || !callee || step?.field("type_arguments"))
    return decline("the callback is not a plain function")
  if (extentOf(body).end - extentOf(body).start > MAX_CALLBACK) return decline("the callback is too long")
  if (usesReceiver(body)) return decline("a generator would have another this")
  const [opening, closing] = kindOf(callback) === "arrow_function" ? ["", ")"] : ["{ return ", ") }"]
  const wrapping = [insertBefore(body, `${opening}${api("Effect.gen")}(function* () `), insertAfter(body, closing)]
  const results = ownNodes(body, "return_statement").flatMap(partsOf)
  const isEffect = (result: SgNode): boolean =>
    name === "Effect.flatMap" || /^Effect\.(?!run|is[A-Z])/.test(finalApi(source, unwrapped(result)))
  if (name === "Effect.map")
    return results.some(isEffect)
      ? decline("it maps to an Effect")
      : [replace(callee, api("Effect.flatMap")), ...wrapping]

  if (!results.every(isEffect)) return decline("what the callback returns may not be an Effect")
  if (results.some(isInTry)) return decline("it is inside a try")
  return [...wrapping, ...results.map((result) => insertBefore(result, "yield* "))]
}

export const noThrowInEffect: Codemod = (site) => {
  const { node, source, api } = site
  const [error] = partsOf(node)
  if (!error || kindOf(error) === "sequence_expression") return decline("it is not a plain throw")
  if (isInTry(node)) return decline("it is inside a try")
  const around = generatorOf(source, node) ? [] : asGenerator(site)
  if (isDecline(around)) return around
  const { start } = extentOf(node)
  const keyword = { start, end: start + (matchAt(source, /throw[ \t]*/y, start)?.length ?? 0) }
  if (alwaysFails(source, yieldedBy(unwrapped(error)))) return unsafe(replace(keyword, "return "), ...around)
  const through = (name: string): Fix =>
    unsafe(replace(keyword, `return yield* ${api(name)}(`), insertAfter(error, ")"), ...around)
  if (INVARIANT.test(error.text())) return through("Effect.die")
  const failing = isYieldable(source, error)
    ? unsafe(replace(keyword, "return yield* "), ...around)
    : through("Effect.fail")
  const typed = widening(failing, [[expectationAt(source, node), { error: () => typeOfError(error) }]])
  // Where the written type cannot take the error, it stays the defect that it was.
  return isDecline(typed) ? through("Effect.die") : typed
}
