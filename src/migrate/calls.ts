import type { SgNode } from "@ast-grep/napi"
import { freeName } from "../fix/code/names.ts"
import { argumentsOf, isFunction, isSame, kindOf } from "../fix/code/nodes.ts"
import { nameOf } from "./effect4.ts"
import type { Module } from "./meaning.ts"
import { rename } from "./names.ts"
import type { ManualKind, Migration, Rewrite, Use } from "./rewrite.ts"
import { arrowBody, asLink, bare, bodyOf, callAround, calleeOf, callOf, operand, parametersOf } from "./syntax.ts"
import { js, list, type Piece } from "./template.ts"

/** The name of the part of Effect that a node refers to. */
export function nameAt(module: Module, node: SgNode | undefined): string | undefined {
  const api = node && module.apiAt(bare(node))
  return api && nameOf(api)
}

/** The name of the part of Effect that a node calls. */
export const nameCalled = (module: Module, node: SgNode | undefined): string | undefined =>
  nameAt(module, node && calleeOf(bare(node)))

/** The name of the part of Effect that a node is, or that it calls, however many times: `Context.Tag(id)()`. */
export const nameBehind = (module: Module, node: SgNode | undefined): string | undefined =>
  node && (nameAt(module, node) ?? nameBehind(module, calleeOf(bare(node))))

export const wholeOf = ({ call, node }: Use): SgNode => call ?? node

/** The arguments of a function that has both forms, and takes `arity` of them when `self` comes first. */
export const dual = ({ args }: Use, arity: number): readonly [self: SgNode | undefined, ...rest: Array<SgNode>] =>
  args.length >= arity ? [args[0], ...args.slice(1)] : [undefined, ...args]

export interface Pipe {
  readonly call: SgNode
  readonly head: SgNode
  readonly steps: ReadonlyArray<SgNode>
}

/** Reads `head.pipe(…)` and `pipe(head, …)`. */
export function asPipe(module: Module, call: SgNode | undefined): Pipe | undefined {
  if (!call || kindOf(call) !== "call_expression") return undefined
  const [first, ...rest] = argumentsOf(call)
  if (/^(?:Function\.)?pipe$/.test(nameCalled(module, call) ?? "")) return first && { call, head: first, steps: rest }
  const link = asLink(call)
  return link?.name === "pipe" ? { call, head: link.owner, steps: link.args } : undefined
}

/** The pipe of which a node is a step, and its position there. */
export function pipeAround(module: Module, step: SgNode): (Pipe & { readonly index: number }) | undefined {
  const pipe = asPipe(module, callAround(step))
  const index = pipe?.steps.findIndex((other) => isSame(other, step)) ?? -1
  return pipe && index >= 0 ? { ...pipe, index } : undefined
}

/** Whether several steps can stand where this one does. */
function isStep(module: Module, node: SgNode): boolean {
  const call = callAround(node)
  const isAfterBody =
    /^Effect\.fn(?:Untraced)?$/.test(nameBehind(module, call) ?? "") && !isSame(call && argumentsOf(call)[0], node)
  return isAfterBody || pipeAround(module, node) !== undefined
}

/** Applies steps to `self`. Without one, the steps take the place of a use that was a step itself. */
export function piped(use: Use, self: SgNode | undefined, ...steps: ReadonlyArray<Piece>): Piece {
  if (self) return js`${operand(self)}.pipe(${list(steps)})`
  return steps.length === 1 || isStep(use.file, wholeOf(use)) ? list(steps) : js`@flow(${list(steps)})`
}

/** Adds steps after a use of a function that takes `arity` arguments when `self` comes first. */
export function followWith(use: Use, arity: number, ...steps: ReadonlyArray<Piece>): void {
  const whole = wholeOf(use)
  const isApplied = use.call !== undefined && use.args.length >= arity
  use.file.wrap(whole, isApplied ? piped(use, whole, ...steps) : piped(use, undefined, whole, ...steps))
}

/** A call of another function, with `self` first if there is one. */
export const calling = (name: Piece, ...args: ReadonlyArray<Piece | undefined | false>): Piece =>
  js`${name}(${list(args)})`

/** A name for a parameter that hides nothing in `node`. */
export const parameterFor = (file: Migration, node: SgNode, wanted: string): string => freeName(file, node, wanted)

/** What a function without parameters gives. */
export function resultOf(thunk: SgNode): Piece {
  const body = parametersOf(thunk).length === 0 ? bodyOf(thunk) : undefined
  return body ?? js`${operand(thunk)}()`
}

export const thunkOf = (value: SgNode): Piece => js`() => ${arrowBody(value)}`

/**
 * A function that does what `fn` does with `count` arguments, and passes the result through `outer`. If that puts it
 * after a `=>` of its own, `isThunk` lets a block stand there.
 */
export function composed(
  file: Migration,
  fn: SgNode,
  outer: (result: Piece) => Piece,
  count = 1,
  isThunk = false
): Piece {
  const isArrow = kindOf(fn) === "arrow_function" && !fn.field("return_type") && !/^async\b/.test(fn.text())
  const body = !isArrow ? undefined : isThunk ? fn.field("body") : bodyOf(fn)
  if (body) return js`${fn.field("parameters") ?? fn.field("parameter") ?? undefined} => ${outer(body)}`
  const wanted = isFunction(fn) ? parametersOf(fn).length : count
  const names = list(["value", "index", "third"].slice(0, wanted).map((name) => parameterFor(file, fn, name)))
  return js`(${names}) => ${outer(js`${operand(fn)}(${names})`)}`
}

/** Only the name changes, in a way that the table cannot offer as a lint fix. */
export const renamed =
  (target: string): Rewrite =>
  (use) =>
    rename(use, target)

/** Stands for a value, whether or not that is then called. */
export const becomes =
  (piece: Piece): Rewrite =>
  ({ file, node }) =>
    file.replace(node, piece)

export const flagged =
  (kind: ManualKind, message: string): Rewrite =>
  (use) => {
    use.file.todo(wholeOf(use), kind, message)
    // This says all that the table would.
    use.file.replace(use.node, use.node)
  }

/** The second call of `f(a)(b)`. */
export const curried = ({ call }: Use): SgNode | undefined => callOf(call)
