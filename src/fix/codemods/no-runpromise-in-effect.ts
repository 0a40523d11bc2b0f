import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { isInTry } from "../code/closure.ts"
import { apiOf, calledApi, generatorOf, majorOf, pipeOf } from "../code/effect.ts"
import { textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, bindsTightly, isSame, kindOf, withParentheses } from "../code/nodes.ts"
import { statementOf } from "../code/statements.ts"
import { parametersOf, yieldInstead } from "../code/values.ts"
import { inPlaceOf, wrapperAround } from "../code/wrappers.ts"
import { type Codemod, decline, isDecline, type Site, unsafe } from "../codemod.ts"
import { applyEdits, replace } from "../edits.ts"
import { expectationAt } from "../signature/annotation.ts"
import { widening } from "../signature/widen.ts"

interface Run {
  /** The expression that gives the runner's result. */
  readonly whole: SgNode
  readonly runner: string
  /** The text of the Effect that is run, with this step in the runner's place. */
  readonly effect: (step: string | undefined, margin: string) => string
}

function runOf({ node, source }: Site): Run | undefined {
  const called = calledApi(source, node)
  if (called !== undefined) {
    const [effect, options] = argumentsOf(node)
    if (!effect || options || kindOf(effect) === "spread_element") return undefined
    const text = (margin: string): string => reindented(source, effect, indentAt(source, effect), margin)
    return { whole: node, runner: called, effect: (step, margin) => (step ? `${step}(${text(margin)})` : text(margin)) }
  }
  const whole = node.parent()?.parent()
  const pipe = pipeOf(source, whole)
  if (!whole || !pipe || !isSame(pipe.steps.at(-1), node)) return undefined
  const effect = (step: string | undefined): string => {
    const before = pipe.steps.at(-2)
    if (!step && !before) return textOf(source, pipe.subject)
    const edit =
      step || !before
        ? replace(node, step ?? "")
        : replace({ start: extentOf(before).end, end: extentOf(node).end }, "")
    return applyEdits(source.text, [edit], extentOf(whole))
  }
  return { whole, runner: apiOf(source, node) ?? "", effect }
}

/** Whether an error of unknown type can be yielded at a node, with no written type to refuse it. */
const takesAnyError = (source: Source, node: SgNode): boolean =>
  !isDecline(widening(unsafe(), [[expectationAt(source, node), { error: () => undefined }]]))

export const noRunPromiseInEffect: Codemod = (site) => {
  const { source, api } = site
  const run = runOf(site)
  if (!run) return decline("the runner has options, or is not the last step")
  const { whole, runner, effect } = run
  const exit = (): string | undefined => (runner.endsWith("Exit") ? api("Effect.exit") : undefined)

  // A wrapper that only runs an Effect is that Effect.
  const wrapper = wrapperAround(source, whole)
  const fits =
    wrapper && (wrapper.isPromised ? runner.startsWith("Effect.runPromise") : runner.startsWith("Effect.runSync"))
  if (wrapper && fits && parametersOf(wrapper.thunk).length === 0 && generatorOf(source, wrapper.call)) {
    const staysDefect =
      /^Effect\.(?:promise|sync)$/.test(calledApi(source, wrapper.call) ?? "") && !takesAnyError(source, wrapper.call)
    const text = effect(exit() ?? (staysDefect ? api("Effect.orDie") : undefined), indentAt(source, wrapper.call))
    const [inner] = calledApi(source, whole) === runner ? argumentsOf(whole) : []
    return unsafe(inPlaceOf(site, wrapper, inner && !bindsTightly(inner) ? `(${text})` : text))
  }

  if (!generatorOf(source, whole)) return decline("it is not directly in a generator")
  if (isInTry(whole)) return decline("it is inside a try")
  const holder = withParentheses(whole).parent()
  const target = holder && holder.field("operator")?.text() === "void" && statementOf(holder) ? holder : whole
  const isDropped = statementOf(target) !== undefined
  const margin = indentAt(source, whole)
  const isSync = runner.startsWith("Effect.runSync")
  // Nothing waited for a promise that was dropped, and nothing may start to.
  if (runner === "Effect.runFork" || (isDropped && !isSync)) {
    const major = majorOf(source)
    if (major === undefined) return decline("the Effect version is unknown")
    return unsafe(yieldInstead(target, effect(api(major === 3 ? "Effect.forkDaemon" : "Effect.forkDetach"), margin)))
  }
  if (!isSync && (kindOf(holder) !== "return_statement" || runner === "Effect.runCallback"))
    return decline("its value is used")
  const step = exit() ?? (takesAnyError(source, whole) ? undefined : api("Effect.orDie"))
  return unsafe(yieldInstead(target, effect(step, margin)))
}
