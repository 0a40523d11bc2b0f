import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import type { Site } from "../codemod.ts"
import { replace } from "../edits.ts"
import { argumentsIn, calledApi, pipeOf } from "./effect.ts"
import { textOf } from "./file.ts"
import { indentAt, reindented, startsLine } from "./layout.ts"
import { isSame, kindOf, ownerOf, partsOf, unwrapped } from "./nodes.ts"
import { styleOf } from "./style.ts"
import { propertiesOf, resultOf } from "./values.ts"

/** A call of `Effect.try`, `tryPromise`, `promise` or `sync` whose thunk is one expression. */
export interface Wrapper {
  readonly call: SgNode
  readonly isPromised: boolean
  readonly thunk: SgNode
  /** Less any `await`. */
  readonly result: SgNode
  readonly onError: SgNode | undefined
}

export function wrapperOf(source: Source, call: SgNode | null | undefined, valueOf = resultOf): Wrapper | undefined {
  const name = calledApi(source, call) ?? ""
  if (!call || !/^Effect\.(?:try|tryPromise|promise|sync)$/.test(name)) return undefined
  const [argument] = argumentsIn(source, call)
  const options = propertiesOf(argument)
  const thunk = options ? options.get("try") : argument
  const value = valueOf(thunk)
  const result = kindOf(value) === "await_expression" ? partsOf(value).map(unwrapped)[0] : value
  return thunk && result && { call, isPromised: /promise/i.test(name), thunk, result, onError: options?.get("catch") }
}

/** The wrapper whose thunk does nothing but compute this expression, as `valueOf` reads a thunk. */
export function wrapperAround(source: Source, expression: SgNode, valueOf = resultOf): Wrapper | undefined {
  const holder = ownerOf(expression)?.parent()
  const wrapper = wrapperOf(
    source,
    (kindOf(holder) === "pair" ? holder?.parent()?.parent() : holder)?.parent(),
    valueOf
  )
  return isSame(wrapper?.result, expression) ? wrapper : undefined
}

const WIDTH = 100

/** `subject.pipe(…)` for a line with this indentation, with a step on each line unless it is short. Steps are indented for that. */
export function piped(source: Source, margin: string, subject: string, steps: ReadonlyArray<string>): string {
  const { eol, indent } = styleOf(source)
  const inline = `.pipe(${steps.join(", ")})`
  if (steps.length === 0) return subject
  const lastLine = subject.slice(subject.lastIndexOf("\n") + 1)
  if (!/[\r\n]/.test(inline) && margin.length + lastLine.length + inline.length <= WIDTH) return subject + inline
  return `${subject}.pipe(${steps.map((step) => eol + margin + indent + step).join(",")}${styleOf(source).lastComma}${eol}${margin})`
}

/** The steps of the pipe that an expression starts. */
export function stepsAfter(source: Source, subject: SgNode): Array<SgNode> {
  const pipe = pipeOf(source, subject.parent()?.parent())
  return pipe && isSame(pipe.subject, subject) ? pipe.steps : []
}

/** Puts an Effect in a wrapper's place, which goes on to make its errors as the wrapper's `catch` did. */
export function inPlaceOf(
  { source, api }: Site,
  { call, onError }: Wrapper,
  effect: string,
  steps: ReadonlyArray<string> = []
): Edit {
  const { eol, indent } = styleOf(source)
  const [next] = stepsAfter(source, call)
  const opening = next && { start: extentOf(call).end, end: extentOf(next).start }
  const joins = next && opening && !textOf(source, opening).includes("/")
  const margin = joins ? indentAt(source, next) : indentAt(source, call) + indent
  const isIdentity = /^\(?(\w+)(?:: unknown)?\)? => \1$/.test(onError?.text() ?? "")
  const all =
    onError && !isIdentity
      ? [...steps, `${api("Effect.mapError")}(${reindented(source, onError, indentAt(source, onError), margin)})`]
      : steps
  if (!joins) return replace(call, piped(source, indentAt(source, call), effect, all))
  const gap = startsLine(source, next) ? eol + margin : " "
  return replace(
    { start: extentOf(call).start, end: opening.end },
    effect + textOf(source, opening) + all.map((step) => `${step},${gap}`).join("")
  )
}
