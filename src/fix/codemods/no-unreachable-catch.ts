import { handlerOn } from "../../semantic/flow/handlers.ts"
import { modelCall, span } from "../code/model.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"

/** These take any error, and leave none of it in the type. */
const TAKES_ANY_ERROR = /^Effect\.(?:catch|catchAll|mapError|orElse\w*|ignore|option)$/

export const noUnreachableCatch: Codemod = ({ node, source, api }) => {
  const call = modelCall(source, node)
  if (!call || !TAKES_ANY_ERROR.test(handlerOn(source.model, call)?.api ?? ""))
    return decline("the new failure needs an error of its own")
  const isPromise = source.model.apiOf(call.callee) === "Effect.promise"
  return unsafe(replace(span(call.callee), api(isPromise ? "Effect.tryPromise" : "Effect.try")))
}
