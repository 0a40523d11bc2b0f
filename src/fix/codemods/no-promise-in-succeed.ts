import { modelCall, span, suspends } from "../code/model.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { insertAt, replace } from "../edits.ts"

export const noPromiseInSucceed: Codemod = ({ node, source, api }) => {
  const call = modelCall(source, node)
  const [promise] = call?.arguments ?? []
  if (!call || !promise || call.typeArguments || suspends(source, promise)) return decline("it is not a plain call")
  return unsafe(replace(span(call.callee), api("Effect.promise")), insertAt(promise.start, "() => "))
}
