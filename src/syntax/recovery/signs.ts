import { kind, type SgNode } from "@ast-grep/napi"

/** import("x").T<U> and await f<T>() */
const MISREAD_TYPE_ARGUMENTS = /\bimport\([^()]*\)(?:\.(?!then\b)[\w$]+)+<|\bawait [\w$.#]+</
const AFTER_ANGLE = /(?<!=)>\s*`/
const COMMENT_LINE_OR_AFTER_ANGLE = /^[ \t]*(?:\* |\/\/).*|(?<!=)>\s*`/gm
/** a!.b, unless its line shows that no operator comes before it. */
const NON_NULL_IN_CHAIN =
  /!(?<=[\w$\])]!)(?=[.[(])(?<!(?:[(,{[:;]|[^=!<>]=|=>)[ \t]{0,9}[\w$.]{1,80}(?:\[\w{1,20}\])?!)/
const OPERATIONS = new Set(["binary_expression", "unary_expression", "await_expression"])

/** Whether the tree may be wrong though it has no error. The text rules out most files, so the tree is seldom walked. */
export function mayBeMisread(root: SgNode, language: string, text: string): boolean {
  const all = (name: string): Array<SgNode> => root.findAll(kind(language, name))

  /** sql<Row>`…` passes for two comparisons. */
  const hasTypedTemplate = (): boolean => {
    const matches = [...text.matchAll(COMMENT_LINE_OR_AFTER_ANGLE)].filter(([found]) => found.startsWith(">"))
    const backticks = new Set(matches.map(({ 0: found, index }) => index + found.length - 1))
    return backticks.size > 0 && all("template_string").some((node) => backticks.has(node.range().start.index))
  }

  /** a && b!.c passes for (a && b)!.c */
  const hasAssertedOperation = (): boolean =>
    all("non_null_expression").some((node) => OPERATIONS.has(String(node.child(0)?.kind())))

  return (
    MISREAD_TYPE_ARGUMENTS.test(text) ||
    (AFTER_ANGLE.test(text) && hasTypedTemplate()) ||
    (NON_NULL_IN_CHAIN.test(text) && hasAssertedOperation())
  )
}
