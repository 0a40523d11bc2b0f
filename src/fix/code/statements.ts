import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import { replace } from "../edits.ts"
import { type Code, textOf } from "./file.ts"
import { indentAt } from "./layout.ts"
import { kindOf, withParentheses } from "./nodes.ts"
import { styleOf } from "./style.ts"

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

/** `text`, which is to start `statement`, behind a semicolon if the line before would otherwise run on into it. */
export function guarded(code: Code, statement: SgNode, text: string): string {
  if (!/^[([`+\-/<*]/.test(text) || isUnbracedBody(statement)) return text
  const before = neighbour(statement, "prev")
  return before && !textOf(code, before).endsWith(";") ? `;${text}` : text
}

/** Puts statements in the place of one: each on its own line, and in braces where only one fits. */
export function replaceStatement(code: Code, statement: SgNode, statements: ReadonlyArray<string>): Edit {
  const { eol, indent } = styleOf(code)
  const newLine = eol + indentAt(code, statement)
  if (statements.length === 1 || !isUnbracedBody(statement))
    return replace(statement, guarded(code, statement, statements.join(newLine)))
  return replace(statement, `{${statements.map((line) => newLine + indent + line).join("")}${newLine}}`)
}
