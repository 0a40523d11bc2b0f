import type { SgNode } from "@ast-grep/napi"
import type { Edit, Extent } from "../../core/edit.ts"
import { groupBy } from "../../core/group-by.ts"
import { scriptsOf } from "../../syntax/components.ts"
import { extentOf } from "../../syntax/parse.ts"
import { type Code, statementsOf, textOf } from "../code/file.ts"
import { indentAt, matchAt, startsLine } from "../code/layout.ts"
import { kindOf } from "../code/nodes.ts"
import { quoted, type Style, styleOf } from "../code/style.ts"
import { applyEdits, insertAfter, insertAt, insertBefore, replace } from "../edits.ts"
import { type Binding, bindingsOf, importsOf, type ImportStatement, typeKeywordOf } from "./table.ts"

const isListed = ({ exported }: Binding): boolean => exported !== "*" && exported !== "default"

const byName = (a: Binding, b: Binding): number => a.exported.localeCompare(b.exported, "en")

const isRelative = ({ source }: { readonly source: string }): boolean => source.startsWith(".")

const specifier = ({ exported, local, typeOnly }: Binding, inTypeImport: boolean): string =>
  `${typeOnly && !inTypeImport ? "type " : ""}${exported === local ? local : `${exported} as ${local}`}`

const WIDEST_IMPORT = 100

/** One statement for bindings of one module: several names, or one whole module or default. */
function statementFor(bindings: ReadonlyArray<Binding>, style: Style, padding: string): string {
  const first = bindings[0] as Binding
  const typeOnly = bindings.every((binding) => binding.typeOnly)
  const around = (clause: string): string =>
    `import ${typeOnly ? "type " : ""}${clause} from ${quoted(style, first.source)}${style.semicolon}`
  if (!isListed(first)) return around(first.exported === "*" ? `* as ${first.local}` : first.local)
  const items = bindings.toSorted(byName).map((binding) => specifier(binding, typeOnly))
  const line = around(`{${padding}${items.join(", ")}${padding}}`)
  const newLine = style.eol + style.indent
  return line.length <= WIDEST_IMPORT || items.length === 1
    ? line
    : around(`{${newLine}${items.join(`,${newLine}`)}${style.lastComma}${style.eol}}`)
}

/** Adds names to a list, each before the first that sorts after it. */
function merged(code: Code, { names }: ImportStatement, bindings: ReadonlyArray<Binding>): Array<Edit> {
  const listed = names.filter(isListed)
  const last = listed.at(-1)?.node as SgNode
  const gap = (node: SgNode): string => (startsLine(code, node) ? styleOf(code).eol + indentAt(code, node) : " ")
  let next = 0
  return bindings.toSorted(byName).map((binding) => {
    while (next < listed.length && byName(listed[next] as Binding, binding) <= 0) next++
    const [text, following] = [specifier(binding, false), listed[next]?.node]
    if (following) return insertBefore(following, `${text},${gap(following)}`)
    const remark = matchAt(code, /,[ \t]*\/\/.*/y, extentOf(last).end)
    return remark
      ? insertAt(extentOf(last).end + remark.length, `${gap(last)}${text},`)
      : insertAfter(last, `,${gap(last)}${text}`)
  })
}

export function withoutKeyword(code: Code, keyword: SgNode): Edit {
  const { start, end } = extentOf(keyword)
  return replace({ start, end: end + (matchAt(code, / */y, end)?.length ?? 0) }, "")
}

/** Makes values of names that were imported as types. */
function promoted(code: Code, { names, typeKeyword }: ImportStatement, values: ReadonlySet<string>): Array<Edit> {
  const wanted = names.filter(({ local, typeOnly }) => typeOnly && values.has(local))
  if (wanted.length === 0) return []
  if (!typeKeyword) return wanted.map(({ node }) => withoutKeyword(code, typeKeywordOf(node) as SgNode))
  return [
    withoutKeyword(code, typeKeyword),
    ...names.filter(({ local }) => !values.has(local)).map(({ node }) => insertBefore(node, "type "))
  ]
}

const isIn = ({ start, end }: Extent, node: SgNode): boolean =>
  start <= extentOf(node).start && extentOf(node).start < end

/** The part of a file that takes new imports: all of it, or the first of a component's scripts to use one of them. */
function blockFor({ file, text }: Code, bindings: ReadonlyArray<Binding>): Extent {
  const usesOne = ({ start, end }: Extent): boolean => {
    const words = new Set(text.slice(start, end).match(/(?<![\p{ID_Continue}$/"'])[\p{ID_Continue}$]+/gu))
    return bindings.some(({ local }) => words.has(local))
  }
  return scriptsOf(file, text).find(usesOne) ?? { start: 0, end: text.length }
}

/** Where the first import of a file goes: below a shebang, directives and a heading comment, above the first statement's own comment. */
function headOf(code: Code, block: Extent): number {
  const statements = statementsOf(code).filter((node) => isIn(block, node))
  const isPreamble = (node: SgNode): boolean =>
    /^(?:comment|hash_bang_line)$/.test(kindOf(node)) ||
    (kindOf(node) === "expression_statement" && kindOf(node.child(0)) === "string")
  let first = statements.findIndex((node) => !isPreamble(node))
  if (first === -1) return block.end
  const isAttached = (comment: SgNode | undefined): boolean =>
    comment !== undefined &&
    kindOf(comment) === "comment" &&
    !/^\/\/\/|@ts-nocheck|@jsx/.test(textOf(code, comment)) &&
    matchAt(code, /[ \t]*\r?\n[ \t]*\r?\n/y, extentOf(comment).end) === undefined
  while (isAttached(statements[first - 1])) first--
  return extentOf(statements[first] as SgNode).start
}

/** The import of a neighbouring file that sorts after `source`, past any that is there for its side effects or is spoken of by a comment. */
function nextSibling(all: ReadonlyArray<ImportStatement>, source: string): SgNode | undefined {
  const isLater = (other: ImportStatement): boolean =>
    other.names.length > 0 && other.source.startsWith("./") && other.source.localeCompare(source, "en") > 0
  const next = source.startsWith("./") ? all[all.findLastIndex((other) => !isLater(other)) + 1]?.node : undefined
  return kindOf(next?.prev()) === "comment" ? undefined : next
}

/** Packages go among the packages, and a neighbouring file among its like, each in order of path. */
function placed(
  code: Code,
  all: ReadonlyArray<ImportStatement>,
  source: string,
  statement: string,
  style: Style
): Edit {
  const packages = all.filter((other) => !isRelative(other))
  const anchor = isRelative({ source }) ? all.at(-1) : packages.findLast((other) => other.source <= source)
  const first = (packages[0] ?? (all[0] as ImportStatement)).node
  const eol = style.eol + indentAt(code, first)
  const sibling = nextSibling(all, source)
  if (sibling) return insertBefore(sibling, statement + eol)
  // A comment above the first import may be about that line alone, as `@ts-ignore` is.
  if (!anchor && !/@ts-(?:ignore|expect)|-ignore\b|disable-next/.test(first.prev()?.text() ?? "")) {
    return insertBefore(first, statement + eol)
  }
  const { end } = extentOf(anchor?.node ?? first)
  const rest = matchAt(code, /[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?=[\r\n]|$)/y, end)
  return rest === undefined ? insertAt(end, eol + statement + eol) : insertAt(end + rest.length, eol + statement)
}

/** The end of the line of a file's last leading import. */
export function belowImports(code: Code): number {
  const statements = statementsOf(code).filter((node) => kindOf(node) !== "comment")
  const first = statements.findIndex((node) => kindOf(node) === "import_statement")
  const last = statements.find(
    (_, index) => index >= first && kindOf(statements[index + 1]) !== "import_statement"
  ) as SgNode
  const end = extentOf(last).start + textOf(code, last).replace(/\s+;$/, "").length
  return end + (matchAt(code, /[ \t]*\/\/.*/y, end)?.length ?? 0)
}

/** Exports names of one module from a file that has imports, in the statement that does so already if there is one. */
export function reexporting(code: Code, bindings: ReadonlyArray<Binding>): Edit {
  const [style, { source }] = [styleOf(code), bindings[0] as Binding]
  const home = statementsOf(code).find(
    (node) =>
      kindOf(node) === "export_statement" &&
      node.field("source")?.text().slice(1, -1) === source &&
      /^export\s*\{\s*[\w$]/.test(node.text())
  )
  const first = home?.namedChildren()[0]?.namedChildren()[0]
  if (!first)
    return insertAt(
      belowImports(code),
      style.eol.repeat(2) + statementFor(bindings, style, " ").replace("import", "export")
    )
  const gap = startsLine(code, first) ? style.eol + indentAt(code, first) : " "
  return insertBefore(first, bindings.map(({ local }) => `${local},${gap}`).join(""))
}

/** The file's text with these names imported. Callers have made sure that no other meaning has them. */
export function withImports(code: Code, needed: ReadonlyArray<Binding>, style: Style = styleOf(code)): string {
  const bound = bindingsOf(code)
  const values = new Set(needed.flatMap(({ local, typeOnly }) => (typeOnly ? [] : [local])))
  const missing = new Map(needed.filter(({ local }) => !bound.has(local)).map((binding) => [binding.local, binding]))
  const bindings = [...missing.values()].map((binding) => ({ ...binding, typeOnly: !values.has(binding.local) }))
  const block = blockFor(code, bindings)
  const statements = importsOf(code).filter(({ node }) => isIn(block, node))
  const sample = statements.find(({ list }) => list)?.list
  const padding = sample && /^\{[\w$]/.test(textOf(code, sample)) ? "" : " "

  const edits: Array<Edit> = []
  const fresh: Array<readonly [source: string, statement: string]> = []
  for (const group of groupBy(bindings, (binding) =>
    isListed(binding) ? binding.source : ` ${binding.local}`
  ).values()) {
    const first = group[0] as Binding
    const home = statements.find(
      ({ source, names, typeKeyword }) =>
        source === first.source &&
        names.some(isListed) &&
        (!typeKeyword || names.some(({ local }) => values.has(local)))
    )
    if (home && isListed(first)) edits.push(...merged(code, home, group))
    else fresh.push([first.source, statementFor(group, style, padding)])
  }
  edits.push(...importsOf(code).flatMap((statement) => promoted(code, statement, values)))
  fresh.sort(([a], [b]) => Number(a.startsWith(".")) - Number(b.startsWith(".")) || a.localeCompare(b, "en"))
  if (statements.length > 0 || fresh.length === 0)
    return applyEdits(code.text, [
      ...edits,
      ...fresh.map(([source, text]) => placed(code, statements, source, text, style))
    ])
  const head = headOf(code, block)
  const indent = indentAt(code, { start: head, end: head })
  const lines = fresh.map(([, text]) => text).join(style.eol + indent)
  return applyEdits(code.text, [...edits, insertAt(head, lines + style.eol.repeat(2) + indent)])
}
