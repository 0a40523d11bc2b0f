import type { Edit, Extent } from "../core/edit.ts"
import { groupBy } from "../core/group-by.ts"
import type { Match } from "../scan/job.ts"
import { parseAst } from "../syntax/ast.ts"
import { isComponent } from "../syntax/components.ts"
import { type Code, parseCode, textOf } from "./code/file.ts"
import { matchAt } from "./code/layout.ts"
import { wordsIn } from "./code/misread.ts"
import { styleOf } from "./code/style.ts"
import { withScopes } from "./code/trees.ts"
import type { Addition, Fix } from "./codemod.ts"
import { applyEdits, insertAt, replace } from "./edits.ts"
import { belowImports, reexporting, withImports } from "./imports/add.ts"
import { withoutOrphans } from "./imports/orphans.ts"
import { type Binding, bindingsOf } from "./imports/table.ts"

export interface Proposal {
  readonly match: Match
  readonly fix: Fix
}

/** What a fix takes for granted about a name, as pairs of the name and its meaning. */
const namesClaimedBy = ({ imports = [], additions = [] }: Fix): Array<readonly [string, string]> => [
  ...imports.map(({ local, source, exported }) => [local, `${source} ${exported}`] as const),
  ...additions.flatMap(({ file, name, code, imports: theirs }) => [
    [`${file} ${name}`, code] as const,
    ...theirs.map(({ local, source, exported }) => [`${file} ${local}`, `${source} ${exported}`] as const)
  ])
]

/**
 * The proposals that can be applied together, safe before unsafe and inner before outer. A fix has its whole finding to
 * itself, since code that it wraps or moves may mean something else afterwards. The others wait for the next round.
 */
export function compatible(proposals: ReadonlyArray<Proposal>, length: number): Array<Proposal> {
  // Odd cells stand for characters, and even ones for the gaps between them, where insertions go.
  const taken = new Uint8Array(2 * length + 1)
  const cells = ({ start, end }: Extent): Uint8Array =>
    start === end ? taken.subarray(2 * start, 2 * start + 1) : taken.subarray(2 * start + 1, 2 * end)
  const meanings = new Map<string, string>()
  const rank = ({ fix, match }: Proposal): number => (fix.safety === "safe" ? 0 : length + 1) + match.end
  const chosen = proposals
    .toSorted((a, b) => rank(a) - rank(b) || b.match.start - a.match.start)
    .filter(({ match, fix }) => {
      const [stretches, names] = [[match, ...fix.edits].map(cells), namesClaimedBy(fix)]
      if (stretches.some((stretch) => stretch.includes(1))) return false
      if (names.some(([name, meaning]) => (meanings.get(name) ?? meaning) !== meaning)) return false
      for (const stretch of stretches) stretch.fill(1)
      for (const [name, meaning] of names) meanings.set(name, meaning)
      return true
    })
  return chosen.sort((a, b) => a.match.start - b.match.start)
}

function extended(origin: Code, file: string, text: string, additions: ReadonlyArray<Addition>): string {
  const style = styleOf(text.trim() === "" ? origin : parseCode(file, text))
  const declarations = [...new Set(additions.map(({ code }) => code))].map(
    (code) => code.replace(/\r\n?|\n/g, style.eol) + style.eol
  )
  const gap = text.trim() === "" || /\n\r?\n$/.test(text) ? "" : style.eol.repeat(/[\r\n]$/.test(text) ? 1 : 2)
  return withImports(
    parseCode(file, text + gap + declarations.join(style.eol)),
    additions.flatMap(({ imports }) => imports),
    style
  )
}

/** What goes below a file's imports: the names that it passes on, and declarations of its own. */
function headEdits(code: Code, fixes: ReadonlyArray<Fix>, own: ReadonlyArray<Addition>): Array<Edit> {
  const reexports = groupBy(
    fixes.flatMap((fix) => fix.reexports ?? []),
    ({ source }) => source
  )
  const declarations = [...new Set(own.map((addition) => styleOf(code).eol.repeat(2) + addition.code))].join("")
  return [
    ...[...reexports.values()].map((names) => reexporting(code, names)),
    ...(own.length > 0 ? [insertAt(belowImports(code), declarations)] : [])
  ]
}

/** Lines that are removed from between two blank lines take the second with them. */
function closingGaps(code: Code, edits: ReadonlyArray<Edit>): Array<Edit> {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end)
  let run = { start: 0, end: -1 }
  return sorted.map((edit, index) => {
    if (edit.text !== "" || code.text[edit.end - 1] !== "\n") return edit
    const start = run.end === edit.start ? run.start : edit.start
    const blank = /\n[ \t]*\r?\n$/.test(code.text.slice(Math.max(0, start - 40), start))
      ? matchAt(code, /(?:[ \t]*\r?\n)*/y, edit.end)
      : ""
    run = { start, end: Math.min(edit.end + (blank?.length ?? 0), sorted[index + 1]?.start ?? Infinity) }
    return { ...edit, end: run.end }
  })
}

function emptyHeadings(code: Code, fixes: ReadonlyArray<Fix>): Array<Edit> {
  const groups = groupBy(
    fixes.filter(({ vacates }) => vacates),
    ({ vacates }) => String(vacates?.heading.start)
  )
  return [...groups.values()].flatMap((group) => {
    const { heading, section } = (group[0] as Fix).vacates as NonNullable<Fix["vacates"]>
    if (
      applyEdits(
        code.text,
        group.flatMap(({ edits }) => edits),
        section
      ).trim() !== ""
    )
      return []
    return replace({ start: heading.start, end: section.start }, "")
  })
}

/** Code that is taken from the end of a file leaves no blank line there. */
function endingLike(before: string, after: string): string {
  const [old, fresh] = [before.slice(before.trimEnd().length), after.slice(after.trimEnd().length)]
  return fresh === old ? after : after.trimEnd() + old
}

/** Stands for the code below the imports, which tree-sitter then need not parse. */
const REST = "rest"

function withImportsPutRight(code: Code, edited: string, imports: ReadonlyArray<Binding>, removedText: string): string {
  const missing = imports.filter(
    ({ local, typeOnly }) =>
      bindingsOf(code).get(local)?.typeOnly !== false && !(typeOnly && bindingsOf(code).has(local))
  )
  const removed = new Set(wordsIn(removedText))
  if (missing.length === 0 && ![...bindingsOf(code).keys()].some((name) => removed.has(name))) return edited
  const ast = parseAst(code.file, edited)
  // The check for syntax errors will refuse it.
  if (!ast) return edited
  const { body } = ast.program
  const last = body.findLastIndex(({ type }) => type === "ImportDeclaration" || type === "TSImportEqualsDeclaration")
  const cut = (last === -1 || isComponent(code.file) ? undefined : body[last + 1]?.start) ?? edited.length
  const mark = cut < edited.length ? REST : ""
  const head = parseCode(code.file, edited.slice(0, cut) + mark)
  const imported = withImports(head, imports, styleOf(code))
  const complete = imported === head.text ? head : parseCode(code.file, imported)
  const tidied = withoutOrphans(code, complete, { text: edited, scoped: withScopes(ast) }, removed)
  return tidied.slice(0, tidied.length - mark.length) + edited.slice(cut)
}

/** The new text of each file that these fixes change, with its imports put right. The file itself comes last. */
export function applyFixes(
  code: Code,
  fixes: ReadonlyArray<Fix>,
  readFile: (file: string) => string | undefined
): Map<string, string> {
  const texts = new Map<string, string>()
  const additions = groupBy(
    fixes.flatMap((fix) => fix.additions ?? []),
    ({ file }) => file
  )
  for (const [file, theirs] of additions) {
    if (file !== code.file) texts.set(file, extended(code, file, readFile(file) ?? "", theirs))
  }
  const [edits, imports] = [
    closingGaps(code, [...fixes.flatMap((fix) => fix.edits), ...emptyHeadings(code, fixes)]),
    fixes.flatMap((fix) => fix.imports ?? [])
  ]
  const edited = applyEdits(code.text, [...edits, ...headEdits(code, fixes, additions.get(code.file) ?? [])])
  const removedText = edits.map((edit) => textOf(code, edit)).join(" ")
  return texts.set(code.file, endingLike(code.text, withImportsPutRight(code, edited, imports, removedText)))
}
