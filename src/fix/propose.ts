import type { NodeMatch, Source } from "../scan/analyse.ts"
import { commentsIn, perFile, textOf } from "./code/file.ts"
import { linesIn } from "./code/layout.ts"
import { type Decline, decline, type Fix, isDecline, type Peek } from "./codemod.ts"
import { codemods } from "./codemods/index.ts"
import { spell } from "./imports/spell.ts"
import type { Binding } from "./imports/table.ts"

const withoutLayout = (text: string): string => text.replace(/\s+/g, "")

function losesComment(source: Source, { edits, additions = [] }: Fix): boolean {
  const comments = edits.flatMap((edit) => commentsIn(source, edit))
  if (comments.length === 0) return false
  const written = withoutLayout([...edits.map(({ text }) => text), ...additions.map(({ code }) => code)].join(""))
  return comments.some((comment) => !written.includes(withoutLayout(textOf(source, comment))))
}

/** The lines that a comment speaks for, by who reads it. */
const markedLines = perFile((source: Source) => {
  const linesOf = (pattern: RegExp): Array<number> => [...source.text.matchAll(pattern)].map(({ index }) => linesIn(source).positionAt(index).line)
  return {
    compiler: new Set(linesOf(/@ts-(?:expect-error|ignore)/g).map((line) => line + 1)),
    linter: new Set(linesOf(/(?:efflint|ast-grep)-ignore(?!-file)/g).flatMap((line) => [line, line + 1]))
  }
})

/** What holds for every codemod: the reason why a fix may not be made after all. */
function objection(source: Source, match: NodeMatch, fix: Fix): string | undefined {
  if (source.parsed.unread.length > 0) return "the file has a syntax error"
  if (losesComment(source, fix)) return "a comment would be lost"
  const { compiler, linter } = markedLines(source)
  if (compiler.size + linter.size === 0) return undefined
  const lineOf = (offset: number): number => linesIn(source).positionAt(offset).line
  if ([match, ...fix.edits].some(({ start }) => compiler.has(lineOf(start)))) return "a comment expects a type error here"
  const splitsLine = fix.edits.some(({ start, end, text }) => /[\r\n]/.test(text) && lineOf(start) === lineOf(end) && linter.has(lineOf(start)))
  return splitsLine ? "a suppression would lose its line" : undefined
}

/** The fix for a finding, or why there is none. `scan` and `fix` both ask here, and so agree. */
export function propose(source: Source, match: NodeMatch, peek?: Peek): Fix | Decline {
  const { template } = match
  const codemod = source.settings.ownRuleIds.includes(match.rule) ? template && (() => template) : codemods.get(match.rule)
  if (!codemod) return decline("the rule has no codemod")

  const imports: Array<Binding> = []
  const refusals: Array<Decline> = []
  const api = (name: string, from?: string): string => {
    const spelling = spell(source, match.node, name, from)
    if (isDecline(spelling)) refusals.push(spelling)
    else if (spelling.binding) imports.push(spelling.binding)
    return isDecline(spelling) ? name : spelling.text
  }
  const outcome = codemod({ node: match.node, source, api, peek })
  if (isDecline(outcome)) return outcome
  const reason = refusals[0]?.declined ?? objection(source, match, outcome)
  return reason === undefined ? { ...outcome, imports: [...imports, ...(outcome.imports ?? [])] } : decline(reason)
}
