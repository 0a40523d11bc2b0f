import { canYield, modelNode, yielding } from "../code/model.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"

export const noEffectAsValue: Codemod = ({ node, source }) => {
  const effect = modelNode(source, node)
  return canYield(source, effect) ? unsafe(...yielding(effect)) : decline("nothing here would run it")
}
