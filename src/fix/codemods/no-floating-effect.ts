import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { apiOf, calledApi, generatorOf, pipeOf, wouldSkipFinally } from "../code/effect.ts"
import { isSame, kindOf, ownerOf, partsOf, unwrapped } from "../code/nodes.ts"
import { neighbour } from "../code/statements.ts"
import { type Codemod, decline, safe, unsafe } from "../codemod.ts"
import { insertAfter, insertBefore } from "../edits.ts"

const LOG = /^(?:Effect\.log(?:Trace|Debug|Info|Warning|Error|Fatal)?|Console\.(?:log|info|warn|error|debug|trace|table|dir))$/
const LOG_STEP = /^Effect\.(?:annotateLogs|withLogSpan)$/
const RUNS_ITS_RESULT = /^Effect\.(?:tap\w*|andThen|flatMap|suspend|catch\w*|forEach|addFinalizer|onError|onExit|onInterrupt)$/

const nameOf = (source: Source, node: SgNode | undefined): string => calledApi(source, node) ?? apiOf(source, node) ?? ""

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
  if (kindOf(inner) === "ternary_expression") return [inner.field("consequence"), inner.field("alternative")].flatMap((branch) => droppedBy(source, branch))
  const name = nameOf(source, pipeOf(source, inner)?.steps.at(-1) ?? inner)
  return name === "" || /^Effect\.run|Unsafe$|\.(?:unsafe|is)[A-Z]/.test(name) ? [] : [inner]
}

export const noFloatingEffect: Codemod = ({ node, source }) => {
  const [expression] = partsOf(node)
  const effects = droppedBy(source, expression)
  if (!expression || effects.length === 0) return decline("the Effect cannot be singled out")

  if (generatorOf(source, node)) {
    const edits = effects.flatMap((effect) =>
      kindOf(effect.parent()) === "binary_expression" ? [insertBefore(effect, "(yield* "), insertAfter(effect, ")")] : [insertBefore(effect, "yield* ")]
    )
    return effects.every((effect) => onlyLogs(source, effect)) && !wouldSkipFinally(source, node) ? safe(...edits) : unsafe(...edits)
  }

  const callback = ownerOf(node)
  const endsCallback = isSame(node.parent(), callback?.field("body")) && !neighbour(node, "next") && isSame(effects[0], unwrapped(expression))
  const isPlain = /^(?:arrow_function|function_expression)$/.test(kindOf(callback)) && kindOf(callback?.child(0)) !== "async" && !callback?.field("return_type")
  const isRun = endsCallback && isPlain && RUNS_ITS_RESULT.test(calledApi(source, callback?.parent()?.parent()) ?? "")
  return isRun ? unsafe(insertBefore(node, "return ")) : decline("nothing here would run it")
}
