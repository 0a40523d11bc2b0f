import { isFunction, unwrapped } from "../../syntax/ast.ts"
import { modelNode } from "../code/model.ts"
import { ownerOf, partsOf } from "../code/nodes.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { expectationAt } from "../signature/annotation.ts"
import { typeOfError, widening } from "../signature/widen.ts"

export const noThrowInCatch: Codemod = ({ node, source }) => {
  const statement = modelNode(source, node)
  const handler = source.model.functionAround(statement)
  if (statement.type !== "ThrowStatement" || !handler || !isFunction(handler) || handler.returnType)
    return decline("the handler declares what it returns")
  if (unwrapped(statement.argument).type !== "NewExpression") return decline("the error has no type of its own")
  const call = ownerOf(node)
    ?.ancestors()
    .find((above) => above.kind() === "call_expression")
  const fix = unsafe(replace({ start: statement.start, end: statement.start + "throw".length }, "return"))
  return widening(fix, [[call && expectationAt(source, call), { error: () => typeOfError(partsOf(node)[0]) }]])
}
