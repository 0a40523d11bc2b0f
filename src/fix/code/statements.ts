import type { SgNode } from "@ast-grep/napi"
import { kindOf, withParentheses } from "./nodes.ts"

/** The statement that consists of this expression alone, so that its value is not used. */
export function statementOf(expression: SgNode): SgNode | undefined {
  const parent = withParentheses(expression).parent()
  return parent && kindOf(parent) === "expression_statement" ? parent : undefined
}

const LISTS = new Set(["program", "statement_block", "switch_case", "switch_default"])

/** Whether a statement is the whole body of an `if`, `else`, loop or label, where only one statement fits. */
export const isUnbracedBody = (statement: SgNode): boolean => !LISTS.has(kindOf(statement.parent()))

/** The nearest sibling that is code. */
export function neighbour(node: SgNode, side: "prev" | "next"): SgNode | undefined {
  let sibling = node[side]()
  while (sibling && kindOf(sibling) === "comment") sibling = sibling[side]()
  return sibling?.isNamed() ? sibling : undefined
}
