import { extentOf } from "../../syntax/parse.ts"
import { kindOf, partsOf, unwrapped } from "../code/nodes.ts"
import { type Codemod, decline, safe } from "../codemod.ts"
import { insertAt } from "../edits.ts"

const PLAIN_VALUE = /^(?:number|string|template_string|true|false|null|undefined|object|array|regex|arrow_function|unary_expression)$/
const PROMISE = /^(?:fetch\(|Promise\.|new Promise\b)/

export const requireYieldStar: Codemod = ({ node }) => {
  const [operand] = partsOf(node).map(unwrapped)
  if (!operand || PLAIN_VALUE.test(kindOf(operand)) || PROMISE.test(operand.text())) return decline("what it yields is not an Effect")
  return safe(insertAt(extentOf(node).start + "yield".length, "*"))
}
