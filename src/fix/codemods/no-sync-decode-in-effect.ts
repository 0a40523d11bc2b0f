import { majorOf } from "../code/effect.ts"
import { canYield, modelCall, span, yielding } from "../code/model.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { expectationAt } from "../signature/annotation.ts"
import { widening } from "../signature/widen.ts"

export const noSyncDecodeInEffect: Codemod = ({ node, source, api }) => {
  const [call, major] = [modelCall(source, node), majorOf(source)]
  if (major === undefined) return decline("the version of Effect is not known")
  if (call?.callee.type !== "CallExpression" || !canYield(source, call)) return decline("nothing here would run it")
  const decoder = replace(
    span(call.callee.callee),
    api(major === 3 ? "Schema.decodeUnknown" : "Schema.decodeUnknownEffect")
  )
  const error = (): string => api(major === 3 ? "ParseResult.ParseError" : "Schema.SchemaError")
  return widening(unsafe(...yielding(call), decoder), [[expectationAt(source, node), { error }]])
}
