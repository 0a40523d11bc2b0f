// Where in a file a rule may match, by oxc's tree. Most files are left with no candidate, and so are never parsed a second time.
import { cached } from "../../core/cached.ts"
import type { Extent } from "../../core/edit.ts"
import type { Condition } from "../../rules/condition.ts"
import type { FileFacts } from "../../rules/questions.ts"
import type { Node } from "../../syntax/ast.ts"
import { indexed } from "./indexes.ts"
import { viewsThatMayMatch } from "./plan.ts"
import type { View } from "./view.ts"

/** tree-sitter binds a cast to the last operand of `await x` or `a + b`, and not to the whole. */
const lastOperand = (node: Node): Node =>
  "argument" in node && node.argument ? lastOperand(node.argument) : "right" in node ? lastOperand(node.right) : node

/** The two parsers differ on whether decorators, `export` and `declare` belong to a declaration. */
function placeOf(view: View): Extent {
  const start = view.start ?? 0
  if (view.type === "TSAsExpression" || view.type === "TSSatisfiesExpression")
    return { start, end: lastOperand(view.expression).start }
  if (view.type === "ClassDeclaration" || view.type === "ClassExpression")
    return { start: Math.min(view.parent?.start ?? start, view.decorators[0]?.start ?? start), end: view.body.start }
  if (!("declare" in view && view.declare)) return { start, end: start }
  return { start, end: ("id" in view ? view.id : "declarations" in view ? view.declarations[0] : view)?.start ?? start }
}

/** For a condition, where a match may start: at some offset of one of these stretches. Undefined for anywhere. */
export function candidatesIn(facts: FileFacts, text: string): (condition: Condition) => Array<Extent> | undefined {
  const file = indexed(facts, text)
  return cached((condition: Condition) => viewsThatMayMatch(condition, file)?.map(placeOf))
}
