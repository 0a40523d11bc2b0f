import { isFunction } from "../../syntax/ast.ts"
import { around, modelCall } from "../code/model.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { insertAt } from "../edits.ts"

export const noEffectInPlainTest: Codemod = ({ node, source, api }) => {
  const { model } = source
  const call = modelCall(source, node)
  const body = call?.arguments.find((one) => model.kindOf(model.resultOf(model.valueOf(one))) === "Effect")
  if (!call || !body) return decline("only some paths give an Effect")
  const runner = model.effectNameOf(call.callee)
  if (runner?.path.join(".") === "it") return unsafe(insertAt(call.callee.end, ".effect"))
  const effect = isFunction(body) && !body.returnType && body.body?.type !== "BlockStatement" ? body.body : undefined
  return effect
    ? unsafe(...around(effect, `${api("Effect.runPromise")}(`, ")"))
    : decline("the test is not one expression")
}
