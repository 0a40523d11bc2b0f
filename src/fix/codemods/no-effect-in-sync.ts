import type { Source } from "../../scan/analyse.ts"
import { optionsOf } from "../../semantic/flow/steps.ts"
import { type Node, unwrapped } from "../../syntax/ast.ts"
import { modelCall, span } from "../code/model.ts"
import { type Codemod, type Decline, decline, type Fix, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"

/** Leaves of a node only one of its parts. */
const reducedTo = (whole: Node, part: Node): Fix =>
  unsafe(replace({ start: whole.start, end: part.start }, ""), replace({ start: part.end, end: whole.end }, ""))

/** `(cause) => Effect.fail(error)` becomes `(cause) => error`. */
function plainError({ model }: Source, handler: Node | undefined): Fix | Decline {
  const body = handler?.type === "ArrowFunctionExpression" && !handler.returnType ? unwrapped(handler.body) : undefined
  const [error] = body?.type === "CallExpression" && model.apiOf(body.callee) === "Effect.fail" ? body.arguments : []
  const isSimple = error && /^(?:Identifier|Literal|(?:New|Call|Member)Expression)$/.test(error.type)
  return body && isSimple ? reducedTo(body, error) : decline("the error that is meant is not in sight")
}

export const noEffectInSync: Codemod = ({ node, source, api }) => {
  const { model } = source
  const call = modelCall(source, node)
  const last = call?.arguments.at(-1)
  if (!call || !last || call.typeArguments) return decline("it is not a plain call")
  const name = model.apiOf(call.callee)
  if (name === "Effect.mapError") return plainError(source, last)
  if (name === "Effect.try" || name === "Effect.tryPromise") return plainError(source, optionsOf(last).get("catch"))
  if (name === "Effect.succeed") {
    const bindsTightly = /^(?:Identifier|(?:Call|Member)Expression)$/.test(last.type)
    return bindsTightly ? reducedTo(call, last) : decline("it is not a plain call")
  }
  if (model.kindOf(model.resultOf(model.valueOf(last))) !== "Effect") return decline("only some paths give an Effect")
  return unsafe(replace(span(call.callee), api(name === "Effect.map" ? "Effect.flatMap" : "Effect.suspend")))
}
