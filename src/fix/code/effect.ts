import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import type { Kind } from "../../semantic/values/kinds.ts"
import { extentOf } from "../../syntax/parse.ts"
import { perFile, perNode } from "./file.ts"
import { argumentsOf, isFunction, kindOf, ownerOf, unwrapped } from "./nodes.ts"
import { astNodeAt, syntaxAt } from "./trees.ts"

/** The module of Effect, or the export of one, that an expression names, such as `Effect.gen`, however the file gets it. */
export function apiOf(source: Source, node: SgNode | null | undefined): string | undefined {
  if (!node || !/^(?:identifier|(?:member|subscript)_expression)$/.test(kindOf(node))) return undefined
  const path = source.model.effectNameOf(astNodeAt(source, node))?.path
  return path && path.length <= 2 ? path.join(".") : undefined
}

/** The part of Effect that a call calls. */
export const calledApi = (source: Source, call: SgNode | null | undefined): string | undefined =>
  call && kindOf(call) === "call_expression" ? apiOf(source, call.field("function")) : undefined

/** The call that has Effect run a generator function: `Effect.gen(…)`, `Effect.fn("name")(…)` and their kin. */
export const runnerOf = perNode((source: Source, generator): SgNode | undefined => {
  const { model } = source
  const body = isFunction(generator) ? generator.field("body") : null
  const fn = body && model.functionAround(astNodeAt(source, body))
  const [call] = fn && model.runnerOf(fn) !== undefined ? model.callsGiven(fn) : []
  return call && syntaxAt(source, call)
})

const hasFinally = perFile(({ text }) => text.includes("finally"))

/** The Effect generator that is the nearest function around a node, so that `yield*` is legal there. */
export function generatorOf(source: Source, node: SgNode): SgNode | undefined {
  const owner = ownerOf(node)
  const isInBody =
    owner !== undefined && node.range().start.index >= (owner.field("body")?.range().start.index ?? Infinity)
  return isInBody && runnerOf(source, owner) ? owner : undefined
}

/** Whether a `yield*` here would be the first in a `try` whose `finally` an interruption would then skip. */
export function wouldSkipFinally(source: Source, node: SgNode): boolean {
  if (!hasFinally(source)) return false
  const above = node.ancestors()
  const guarded = above
    .slice(0, above.findIndex(isFunction))
    .filter((block) => block.parent()?.field("finalizer") && kindOf(block) === "statement_block")
  return guarded.some((block) => !/\byield\b/.test(block.text()))
}

/** `argumentsOf` a call that is around a finding, and so may be around many. */
export const argumentsIn = perNode((_, call) => argumentsOf(call))

/** The subject and the steps of `subject.pipe(…)` or `pipe(subject, …)`. */
export function pipeOf(
  source: Source,
  node: SgNode | null | undefined
): { subject: SgNode; steps: Array<SgNode> } | undefined {
  const callee = node && kindOf(node) === "call_expression" ? node.field("function") : null
  if (!node || !callee) return undefined
  const object = kindOf(callee) === "member_expression" ? callee.field("object") : null
  if (/^(?:Function\.)?pipe$/.test(apiOf(source, callee) ?? "")) {
    const [subject, ...steps] = argumentsIn(source, node)
    return subject && { subject: unwrapped(subject), steps }
  }
  return object && callee.field("property")?.text() === "pipe"
    ? { subject: unwrapped(object), steps: argumentsIn(source, node) }
    : undefined
}

/** Whether the package may be on a prerelease of Effect 4, where not all that can be yielded is an Effect. */
export const mayBePrerelease = ({ settings: { version } }: Source): boolean =>
  version === "4-pre" || version === "unknown"

/** Effect 3 or 4, prereleases counted as 4. Undefined where nothing tells, and only neutral fixes may be made. */
export const majorOf = ({ settings: { version } }: Source): 3 | 4 | undefined =>
  version === "unknown" ? undefined : version === "3" ? 3 : 4

/** What sort of value an expression has, as far as the model can tell. */
export const valueKindOf = ({ model }: Source, node: SgNode): Kind =>
  model.kindOf(model.valueOf(model.nodeAt(extentOf(node))))

/** The part of Effect that a type names, such as `Option.Option` for `Option.Option<A>`. */
export function typeApiOf(source: Source, type: SgNode | null | undefined): string | undefined {
  const name = kindOf(type) === "generic_type" ? type?.field("name") : undefined
  const [head = "", ...rest] = name?.text().split(".") ?? []
  const binding = name && source.model.lookup(head, astNodeAt(source, name), "namespace")
  const path = binding && source.model.effectNameOf(binding.identifier)?.path
  return path ? [...path, ...rest].join(".") : undefined
}
