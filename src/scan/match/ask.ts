import type { Arguments, FileFacts, Question } from "../../rules/questions.ts"
import { isFunction, type Node } from "../../syntax/ast.ts"
import { subjectOf } from "../prefilter/trial.ts"
import { kindsOf, SUBJECT_KINDS } from "../prefilter/view.ts"
import type { Branch } from "./tree.ts"

/** A block that ends a statement with no semicolon takes in the comment after it. */
function codeEnd({ children, end }: Branch): number {
  const last = children.findLast((child) => child.kind !== "comment" && child.end > child.start)
  return last ? codeEnd(last) : end
}

/** Puts a question about a node of tree-sitter's to the model, which knows the same code as a node of oxc's. */
export function ask(question: Question, branch: Branch, facts: FileFacts, args: Arguments): boolean {
  if (question.of === "file") return question.ask(facts, args)
  const subjects = SUBJECT_KINDS[question.of]
  if (subjects && !subjects.has(branch.kind)) return false
  const found = facts.model.nodeAt(branch)
  const nearest =
    found.start === branch.start ? found : facts.model.nodeAt({ start: branch.start, end: codeEnd(branch) })
  if (!subjects) {
    const isWithin = isFunction(nearest) && nearest.start < branch.start
    return question.ask((isWithin && nearest.body) || nearest, facts, args)
  }
  let node: Node | null | undefined = nearest
  while (node?.start === branch.start && !kindsOf(node).includes(branch.kind)) node = node.parent
  return node?.start === branch.start && question.ask(subjectOf(node), facts, args)
}
