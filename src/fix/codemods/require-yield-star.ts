import { extentOf } from "../../syntax/parse.ts"
import { valueKindOf } from "../code/effect.ts"
import { kindOf, partsOf, unwrapped } from "../code/nodes.ts"
import { type Codemod, decline, safe } from "../codemod.ts"
import { insertAt } from "../edits.ts"

const PLAIN_SYNTAX = /^(?:object|regex|unary_expression)$/
const PLAIN_VALUE = /^(?:primitive|nothing|function|native-error|Promise|Array)$/
const PROMISE = /^(?:fetch\(|Promise\.|new Promise\b)/

export const requireYieldStar: Codemod = ({ node, source }) => {
  const [operand] = partsOf(node).map(unwrapped)
  if (
    !operand ||
    PLAIN_SYNTAX.test(kindOf(operand)) ||
    PROMISE.test(operand.text()) ||
    PLAIN_VALUE.test(valueKindOf(source, operand))
  )
    return decline("what it yields is not an Effect")
  return safe(insertAt(extentOf(node).start + "yield".length, "*"))
}
