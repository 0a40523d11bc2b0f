import type { NodeMatch, Source } from "../scan/analyse.ts"
import { isComponent } from "../syntax/components.ts"
import { commentsIn, perFile, textOf } from "./code/file.ts"
import { linesIn } from "./code/layout.ts"
import { isNearUnread, misreadWords, wordsIn } from "./code/misread.ts"
import { type Decline, decline, type Fix, isDecline } from "./codemod.ts"
import { codemods } from "./codemods/index.ts"
import { isGenerated } from "./generated.ts"
import { mayUpsetImportOrder } from "./imports/order.ts"
import { spell } from "./imports/spell.ts"
import type { Binding } from "./imports/table.ts"
import { withoutRunOns } from "./run-on.ts"

const withoutLayout = (text: string): string => text.replace(/\s+/g, "")

function losesComment(source: Source, { edits, additions = [] }: Fix): boolean {
  const comments = edits.flatMap((edit) => commentsIn(source, edit))
  if (comments.length === 0) return false
  const written = withoutLayout([...edits.map(({ text }) => text), ...additions.map(({ code }) => code)].join(""))
  return comments.some((comment) => !written.includes(withoutLayout(textOf(source, comment))))
}

/** The lines that a comment speaks for, by who reads it. */
const markedLines = perFile((source: Source) => {
  const linesOf = (pattern: RegExp): Array<number> =>
    [...source.text.matchAll(pattern)].map(({ index }) => linesIn(source).positionAt(index).line)
  return {
    compiler: new Set(linesOf(/@ts-(?:expect-error|ignore)/g).map((line) => line + 1)),
    linter: new Set(linesOf(/(?:efflint|ast-grep)-ignore(?!-file)/g).flatMap((line) => [line, line + 1]))
  }
})

function restsOnMisreading(source: Source, match: NodeMatch, { edits, imports = [], additions = [] }: Fix): boolean {
  if ([match, ...edits].some((place) => isNearUnread(source, place))) return true
  const { hidden, invented } = misreadWords(source)
  // What could not be read may declare a name that moved code needs, or one that an import would take.
  if (source.parsed.unread.length > 0 && (additions.length > 0 || imports.some(({ local }) => hidden.has(local))))
    return true
  const moved = additions.flatMap(({ code }) => wordsIn(code))
  return (
    moved.some((word) => hidden.has(word)) || edits.some(({ text }) => wordsIn(text).some((word) => invented.has(word)))
  )
}

/** Why nothing in a file may be fixed. */
const fileObjection = perFile(({ parsed, settings, text }: Source): string | undefined => {
  if (parsed.unread.length > 0 && parsed.recovered === undefined) return "the file has a syntax error"
  return isGenerated(settings.path, text) ? "the file is generated" : undefined
})

/** What holds for every codemod: the reason why a fix may not be made after all. */
function objection(source: Source, match: NodeMatch, fix: Fix): string | undefined {
  if (source.parsed.recovered !== undefined && restsOnMisreading(source, match, fix))
    return "the parser misreads code that it depends on"
  if (isComponent(source.file) && (fix.additions?.length || fix.reexports?.length))
    return "a component exports no classes"
  if (losesComment(source, fix)) return "a comment would be lost"
  const { compiler, linter } = markedLines(source)
  if (compiler.size + linter.size === 0) return undefined
  const lineOf = (offset: number): number => linesIn(source).positionAt(offset).line
  if ([match, ...fix.edits].some(({ start }) => compiler.has(lineOf(start))))
    return "a comment expects a type error here"
  const splitsLine = fix.edits.some(
    ({ start, end, text }) => /[\r\n]/.test(text) && lineOf(start) === lineOf(end) && linter.has(lineOf(start))
  )
  return splitsLine ? "a suppression would lose its line" : undefined
}

/** The fix for a finding, or why there is none. `scan` and `fix` both ask here, and so agree. */
export function propose(source: Source, match: NodeMatch, acrossFiles = true): Fix | Decline {
  const { template } = match
  const codemod = source.settings.ownRuleIds.includes(match.rule)
    ? template && (() => template)
    : codemods.get(match.rule)
  if (!codemod) return decline("the rule has no codemod")

  const closed = fileObjection(source)
  if (closed !== undefined) return decline(closed)
  const imports: Array<Binding> = []
  const refusals: Array<Decline> = []
  const api = (name: string, from?: string): string => {
    const spelling = spell(source, match.node, name, from)
    if (isDecline(spelling)) refusals.push(spelling)
    else if (spelling.binding) imports.push(spelling.binding)
    return isDecline(spelling) ? name : spelling.text
  }
  const outcome: Fix | Decline = codemod({ node: match.node, source, api, acrossFiles })
  if (isDecline(outcome)) return outcome
  const edits = withoutRunOns(source, outcome.edits)
  const fix = { ...outcome, edits, imports: [...imports, ...(outcome.imports ?? [])] }
  const reason = refusals[0]?.declined ?? objection(source, match, fix)
  if (reason !== undefined) return decline(reason)
  return fix.safety === "safe" && mayUpsetImportOrder(source, fix) ? { ...fix, safety: "unsafe" } : fix
}
