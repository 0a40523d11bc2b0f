import type { SgNode } from "@ast-grep/napi"
import { perFile, statementsOf } from "../code/file.ts"
import { kindOf, partsOf } from "../code/nodes.ts"

/** A name that an import brings into a file. */
export interface Binding {
  readonly source: string
  /** The export's name, `default`, or `*` for the whole module. */
  readonly exported: string
  readonly local: string
  readonly typeOnly?: boolean
}

export interface BoundName extends Binding {
  readonly node: SgNode
}

export interface ImportStatement {
  readonly node: SgNode
  readonly source: string
  /** The `type` of `import type`. */
  readonly typeKeyword: SgNode | undefined
  /** The braces, with what they hold. */
  readonly list: SgNode | undefined
  readonly names: ReadonlyArray<BoundName>
}

export const typeKeywordOf = (node: SgNode): SgNode | undefined =>
  /\btype\b/.test(node.text()) ? node.children().find((child) => child.kind() === "type") : undefined

function readStatement(node: SgNode): ImportStatement {
  const parts = partsOf(node)
  const required = parts.find((part) => kindOf(part) === "import_require_clause")
  const source = (required ?? node).field("source")?.text().slice(1, -1) ?? ""
  const typeKeyword = typeKeywordOf(node)
  const clause = required ? [required] : partsOf(parts.find((part) => kindOf(part) === "import_clause"))
  const list = clause.find((part) => kindOf(part) === "named_imports")
  const names = [...clause.filter((part) => part !== list), ...partsOf(list)].map((part): BoundName => {
    const shared = { node: part, source, typeOnly: typeKeyword !== undefined }
    if (kindOf(part) === "identifier") return { ...shared, exported: "default", local: part.text() }
    if (kindOf(part) !== "import_specifier") return { ...shared, exported: "*", local: partsOf(part)[0]?.text() ?? "" }
    const exported = part.field("name")?.text() ?? ""
    const typeOnly = shared.typeOnly || typeKeywordOf(part) !== undefined
    return { ...shared, exported, local: part.field("alias")?.text() ?? exported, typeOnly }
  })
  return { node, source, typeKeyword, list, names }
}

export const importsOf = perFile((code): ReadonlyArray<ImportStatement> =>
  statementsOf(code).flatMap((node) => (kindOf(node) === "import_statement" ? [readStatement(node)] : []))
)

export const bindingsOf = perFile(
  (code): ReadonlyMap<string, BoundName> =>
    new Map(importsOf(code).flatMap(({ names }) => names.map((name) => [name.local, name])))
)
