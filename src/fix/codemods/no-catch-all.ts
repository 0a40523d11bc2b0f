import type { SgNode } from "@ast-grep/napi"
import { calledApi } from "../code/effect.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, kindOf, ownNodes, partsOf, unwrapped } from "../code/nodes.ts"
import { type Codemod, decline, safe } from "../codemod.ts"
import { replace } from "../edits.ts"

/** What a function's body can return. Undefined stands for a way out with no value. */
function resultsOf(body: SgNode): Array<SgNode | undefined> {
  if (kindOf(body) !== "statement_block") return [body]
  const returned = ownNodes(body, "return_statement").map((statement) => partsOf(statement)[0])
  return kindOf(partsOf(body).at(-1)) === "return_statement" ? returned : [undefined]
}

/** A handler that always fails anew is `mapError`. Which tags any other one expects, only its author knows. */
export const noCatchAll: Codemod = ({ node, source, api }) => {
  const [callee, handler] = [node.field("function"), argumentsOf(node).at(-1)]
  const body = /^(?:arrow_function|function_expression)$/.test(kindOf(handler)) ? handler?.field("body") : undefined
  if (!callee || !body) return decline("the handler cannot be seen into")

  const edits = [replace(callee, api("Effect.mapError"))]
  for (const result of resultsOf(body)) {
    const failure = result && unwrapped(result)
    const [error] = failure && calledApi(source, failure) === "Effect.fail" ? argumentsOf(failure) : []
    if (!failure || !error || kindOf(error) === "spread_element") return decline("the handler does not always fail")
    if (handler?.field("return_type") || [node, failure].some((call) => call.field("type_arguments")))
      return decline("its types are spelled out")
    const text = reindented(source, error, indentAt(source, error), indentAt(source, failure))
    edits.push(replace(failure, text.startsWith("{") ? `(${text})` : text))
  }
  return safe(...edits)
}
