import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { buildsQuery } from "../../semantic/flow/queries.ts"
import { isYieldedElsewhere } from "../../semantic/flow/yielded.ts"
import { isFunction } from "../../syntax/ast.ts"
import { apiOf, calledApi, generatorOf, pipeOf, wouldSkipFinally } from "../code/effect.ts"
import { expressionAt } from "../code/model.ts"
import { isSame, kindOf, ownerOf, partsOf, unwrapped } from "../code/nodes.ts"
import { neighbour } from "../code/statements.ts"
import { type Codemod, decline, type Fix, safe, type Site, unsafe } from "../codemod.ts"
import { insertAfter, insertAt, insertBefore, replace } from "../edits.ts"
import { withFailures } from "../signature/widen.ts"

const LOG =
  /^(?:Effect\.log(?:Trace|Debug|Info|Warning|Error|Fatal)?|Console\.(?:log|info|warn|error|debug|trace|table|dir))$/
const LOG_STEP = /^Effect\.(?:annotateLogs|withLogSpan)$/
const RUNS_ITS_RESULT =
  /^Effect\.(?:tap\w*|andThen|flatMap|suspend|catch\w*|forEach|addFinalizer|onError|onExit|onInterrupt)$/

const nameOf = (source: Source, node: SgNode | undefined): string =>
  calledApi(source, node) ?? apiOf(source, node) ?? ""

/** It can neither fail nor need a service, so yielding it changes no type. */
function onlyLogs(source: Source, effect: SgNode): boolean {
  const piped = pipeOf(source, effect)
  if (!piped) return LOG.test(nameOf(source, effect))
  return onlyLogs(source, piped.subject) && piped.steps.every((step) => LOG_STEP.test(nameOf(source, step)))
}

/** The Effects that an expression drops: itself, or those in the branches of `&&` and `?:`. */
function droppedBy(source: Source, expression: SgNode | null | undefined): Array<SgNode> {
  const inner = expression && unwrapped(expression)
  if (!inner) return []
  if (kindOf(inner) === "binary_expression") return droppedBy(source, inner.field("right"))
  if (kindOf(inner) === "ternary_expression")
    return [inner.field("consequence"), inner.field("alternative")].flatMap((branch) => droppedBy(source, branch))
  const kind = source.model.kindOf(source.model.valueOf(expressionAt(source, inner)))
  if (kind !== "unknown") return kind === "Effect" || kind === "error" ? [inner] : []
  if ([buildsQuery, isYieldedElsewhere].some((shows) => shows(source.model, expressionAt(source, inner))))
    return [inner]
  const name = nameOf(source, pipeOf(source, inner)?.steps.at(-1) ?? inner)
  return name === "" || /^Effect\.run|Unsafe$|\.(?:unsafe|is)[A-Z]/.test(name) ? [] : [inner]
}

/** `items.forEach(f)`, or a dropped `items.map(f)`, becomes `yield* Effect.forEach(items, f, { discard: true })`. */
function asLoop({ node, source, api }: Site, expression: SgNode): Fix | undefined {
  const { model } = source
  const call = expressionAt(source, expression)
  if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression" || !generatorOf(source, node))
    return undefined
  const [items, [each, further]] = [call.callee.object, call.arguments]
  const isPlain = each && !further && !call.callee.optional && !(isFunction(each) && each.params.length > 2)
  if (!isPlain || model.kindOf(model.valueOf(items)) !== "Array") return undefined
  if (model.kindOf(model.resultOf(model.valueOf(each))) !== "Effect") return undefined
  return unsafe(
    insertAt(call.start, `yield* ${api("Effect.forEach")}(`),
    replace({ start: items.end, end: each.start }, ", "),
    insertAt(each.end, ", { discard: true }")
  )
}

export const noFloatingEffect: Codemod = (site) => {
  const { node, source } = site
  const [expression] = partsOf(node)
  const loop = expression && asLoop(site, expression)
  if (loop) return loop
  const effects = droppedBy(source, expression)
  if (!expression || effects.length === 0) return decline("the Effect cannot be singled out")

  if (generatorOf(source, node)) {
    const edits = effects.flatMap((effect) =>
      kindOf(effect.parent()) === "binary_expression"
        ? [insertBefore(effect, "(yield* "), insertAfter(effect, ")")]
        : [
            insertBefore(
              effect,
              isSame(effect, expression) && kindOf(effect) === "new_expression" ? "return yield* " : "yield* "
            )
          ]
    )
    if (!effects.every((effect) => onlyLogs(source, effect))) return withFailures(source, unsafe(...edits), effects)
    return wouldSkipFinally(source, node) ? unsafe(...edits) : safe(...edits)
  }

  const callback = ownerOf(node)
  const endsCallback =
    isSame(node.parent(), callback?.field("body")) &&
    !neighbour(node, "next") &&
    isSame(effects[0], unwrapped(expression))
  const isPlain =
    /^(?:arrow_function|function_expression)$/.test(kindOf(callback)) &&
    kindOf(callback?.child(0)) !== "async" &&
    !callback?.field("return_type")
  const isRun = endsCallback && isPlain && RUNS_ITS_RESULT.test(calledApi(source, callback?.parent()?.parent()) ?? "")
  return isRun ? unsafe(insertBefore(node, "return ")) : decline("nothing here would run it")
}
