import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { assignmentTo, referencesTo, variableOf } from "../code/bindings.ts"
import { matchAt, removeLines } from "../code/layout.ts"
import { isSame, kindOf, nearest, ownerOf, partsOf } from "../code/nodes.ts"
import { neighbour } from "../code/statements.ts"
import { styleOf } from "../code/style.ts"
import { type Fix, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { type Flow, lastAssignment } from "./blocks.ts"

/** The declarator of a `let x` just above a `try`, if the one assignment that replaces the `try` would be its only one. */
function assignedOnce(source: Source, statement: SgNode, { target }: Flow): SgNode | undefined {
  const [variable, above] = [variableOf(source, target), neighbour(statement, "prev")]
  const [declarator, ...others] = kindOf(above) === "lexical_declaration" ? partsOf(above) : []
  if (!variable || !isSame(declarator, variable.holder) || others.length > 0) return undefined
  if (variable.holder.field("value") || variable.holder.children().some((part) => part.text() === "!")) return undefined
  const replaced = [statement.field("body"), statement.field("handler")?.field("body")].map(
    (block) => block && lastAssignment(block)?.field("left")
  )
  // A hoisted function could read the constant before it has a value.
  const isHoisted = (use: SgNode): boolean =>
    nearest(
      use,
      (node) => kindOf(node).endsWith("function_declaration") && isSame(ownerOf(node), ownerOf(statement))
    ) !== undefined
  const isReadLater = (use: SgNode): boolean =>
    extentOf(use).start >= extentOf(statement).end &&
    !assignmentTo(use) &&
    kindOf(use.parent()) !== "for_in_statement" &&
    !isHoisted(use)
  const uses = referencesTo(source, variable).filter((use) => !replaced.some((left) => isSame(left, use)))
  return uses.every(isReadLater) ? declarator : undefined
}

/** Puts `before`, then a statement that gives `value` its place in the flow, where a `try` was. */
export function replaceTry(source: Source, statement: SgNode, flow: Flow, value: string, before = ""): Fix {
  // A `try` needed no semicolon to keep it from the code after it.
  const { end } = extentOf(statement)
  const gap = matchAt(source, /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y, end) ?? ""
  const runsOn = (/[\r\n]/.test(gap) ? /[([`+\-/<]/ : /[^}]/).test(source.text.charAt(end + gap.length))
  const declarator = assignedOnce(source, statement, flow)
  const lead = declarator ? `const ${declarator.text()} = ` : flow.lead
  const edit = replace(statement, before + lead + value + (runsOn ? ";" : styleOf(source).semicolon))
  return declarator ? unsafe(removeLines(source, declarator.parent() as SgNode), edit) : unsafe(edit)
}
