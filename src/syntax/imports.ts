import type { SgNode } from "@ast-grep/napi"
import { type Extent, extentOf } from "./parse.ts"

export interface ImportedName {
  readonly local: string
  /** The export's name, `default`, or `*` for the whole module. */
  readonly exported: string
}

/** An `import`, an `export … from`, or a declaration that holds a `require`. */
export interface Import extends Extent {
  readonly source: string
  readonly names: ReadonlyArray<ImportedName>
}

const NAME = String.raw`[\p{ID_Continue}$]+`
// Keywords in comments are tried too, so without these bounds a long run of comments would be read once for each.
const COMMENT = String.raw`//[^\n\r]{0,4000}[\n\r]|/\*(?:[^*]|\*(?!/)){0,4000}\*/`
const LIST = String.raw`\{[^{}/;]*(?:(?:${COMMENT})[^{}/;]*){0,1000}\}`
const GAP = String.raw`\s*(?:(?:${COMMENT})\s*){0,100}`
const SOURCE = String.raw`["'](?<source>[^"'\n]*)["']`
const WHOLE = String.raw`\*${GAP}(?:as\s+${NAME}${GAP})?`
const CLAUSE = String.raw`(?:type\b${GAP})?(?:${NAME}${GAP}(?:,${GAP})?)??(?:${LIST}${GAP}|${WHOLE})?`

const STATEMENT = new RegExp(String.raw`(?<keyword>import|export)\b${GAP}(?:(?<clause>${CLAUSE})\bfrom${GAP})?${SOURCE}`, "yu")
const LOADED = new RegExp(
  String.raw`(?:const|let|var|import)\b\s*(?<target>${LIST}|${NAME})\s*=\s*(?:require|await\s+import)\s*\(\s*${SOURCE}(?=(?:\s*\)\s*\.\s*(?<member>${NAME}))?)`,
  "yu"
)
const COMMENTS = new RegExp(COMMENT, "g")

/**
 * Reads a file's imports from its text, so that a file which no rule can match need not be parsed. One that only
 * sits in a comment or a template is listed too, until `atTopLevel` removes it.
 */
export function readImports(text: string): Array<Import> {
  const keywords = /\brequire\s*\(|\bawait\s+import\b/.test(text) ? /\b(?:import|export|const|let|var)\b/g : /\b(?:im|ex)port\b/g
  const imports: Array<Import> = []
  for (const { index: start } of text.matchAll(keywords)) {
    if (!startsStatement(text, start)) continue
    STATEMENT.lastIndex = LOADED.lastIndex = start
    const found = STATEMENT.exec(text) ?? LOADED.exec(text)
    if (!found?.groups) continue
    const { keyword, clause = "", target, source = "", member } = found.groups
    const names = target !== undefined ? namesOfTarget(target, member) : keyword === "import" ? namesOfClause(clause) : []
    imports.push({ start, end: start + found[0].length, source, names })
  }
  return imports
}

const startsStatement = (text: string, offset: number): boolean =>
  /(?:^|[\n\r;}]|\*\/|\bexport)[ \t]*$/.test(text.slice(Math.max(0, offset - 40), offset))

function namesOfClause(clause: string): Array<ImportedName> {
  const [outside = "", list = ""] = clause.replace(COMMENTS, " ").replace(/^type\b(?!\s*(?:,|$))/, "").split(/[{}]/)
  const named = items(list).map((item) => renamed(item.replace(/^type\s+(?!as\b)/, "").split(/\s+as\s+/)))
  const others = items(outside).map((item) =>
    item.startsWith("*") ? { local: item.replace(/^\*\s*as\s+/, ""), exported: "*" } : { local: item, exported: "default" }
  )
  return [...others, ...named]
}

/** `member` is the `Effect` of `require("effect").Effect`. A list taken from that holds no exports of the module. */
function namesOfTarget(target: string, member: string | undefined): Array<ImportedName> {
  if (!target.startsWith("{")) return [{ local: target, exported: member ?? "*" }]
  return member === undefined ? items(target.replace(COMMENTS, " ").slice(1, -1)).map((item) => renamed(item.split(/\s*:\s*/))) : []
}

const items = (list: string): Array<string> =>
  list
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "")

const renamed = ([exported = "", local = exported]: ReadonlyArray<string>): ImportedName => ({ local, exported })

const HOLDERS = new Set(["import_statement", "export_statement", "lexical_declaration", "variable_declaration"])

/** Those of `imports` that really are statements of the file. */
export function atTopLevel(root: SgNode, imports: ReadonlyArray<Import>): Array<Import> {
  const kept: Array<Import> = []
  let next = 0
  for (const statement of imports.length === 0 ? [] : root.children()) {
    const { start, end } = extentOf(statement)
    const kind = String(statement.kind())
    for (; next < imports.length && (imports[next] as Import).start < end; next++) {
      const found = imports[next] as Import
      const opensIt = found.start - start <= (kind === "export_statement" ? "export ".length : 0)
      if (kind === "ERROR" || (HOLDERS.has(kind) && opensIt)) kept.push(found)
    }
    if (next === imports.length) break
  }
  return kept
}
