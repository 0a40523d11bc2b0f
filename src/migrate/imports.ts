import type { SgNode } from "@ast-grep/napi"
import { groupBy } from "../core/group-by.ts"
import { statementsOf, textOf } from "../fix/code/file.ts"
import { removeLines } from "../fix/code/layout.ts"
import { kindOf, partsOf } from "../fix/code/nodes.ts"
import { quoted, styleOf } from "../fix/code/style.ts"
import { type Binding, bindingsOf, type BoundName, importsOf, type ImportStatement } from "../fix/imports/table.ts"
import { extentOf } from "../syntax/parse.ts"
import {
  apiOfSpecifier,
  homeOf,
  isEffectPackage,
  isOutsideIndex,
  MERGED_PACKAGES,
  type OldApi,
  RENAMED_PACKAGES,
  targetOf
} from "./effect4.ts"
import { missingModuleMessage, successorOf } from "./names.ts"
import type { Migration } from "./rewrite.ts"
import { localNodeOf } from "./spelling.ts"
import { accessOn, callAround, calleeOf, propertyIn, removeItems, search, stringOf } from "./syntax.ts"
import { js, list, type Piece } from "./template.ts"

type Origin = Pick<Binding, "source" | "exported">

const apiOfImport = ({ source, exported }: Origin): OldApi => {
  const { from, path } = apiOfSpecifier(source)
  return { from, path: exported === "*" ? path : [...path, exported] }
}

/** Where Effect 4 has what an import of Effect 3 names. */
function movedImport(origin: Origin): Origin | undefined {
  const api = apiOfImport(origin)
  if (api.path.length === 0)
    return api.from in MERGED_PACKAGES ? undefined : { ...origin, source: RENAMED_PACKAGES[api.from] ?? api.from }
  const successor = successorOf(api)
  if (successor === undefined) return undefined
  const { home, members } = api.path.length === 1 ? { home: homeOf(api), members: [] } : targetOf(successor)
  if (!home || members.length > 1) return undefined
  const isWhole = members.length === 0 && origin.exported !== "*" && !isOutsideIndex(home)
  return isWhole
    ? { source: home.from, exported: home.name }
    : { source: `${home.from}/${home.name}`, exported: members[0] ?? "*" }
}

const goneMessage = (origin: Origin): string => {
  const api = apiOfImport(origin)
  if (api.path.length === 0)
    return `${api.from} is now a part of effect. Import its modules from ${MERGED_PACKAGES[api.from]?.join(", ")}.`
  return homeOf(api)
    ? `Effect 4 has no ${api.path.join(".")}. Replace it, here and where it is used.`
    : missingModuleMessage(api)
}

const sourceOf = (statement: SgNode): SgNode | undefined =>
  statement.field("source") ?? partsOf(statement)[0]?.field("source") ?? undefined

const specifierText = (exported: string, local: string, isType: boolean): string =>
  `${isType ? "type " : ""}${exported === local ? local : `${exported} as ${local}`}`

/** Removes a statement. A semicolon on a later line guards the next one, and stays. */
function removeStatement(file: Migration, node: SgNode): void {
  const { start } = extentOf(node)
  file.replace(removeLines(file, { start, end: start + textOf(file, node).replace(/\s+;$/, "").length }), "")
}

/** Gives the names that must now come from another statement. */
function migrateImport(
  file: Migration,
  statement: ImportStatement,
  isUsed: (name: BoundName) => boolean,
  wanted: Array<Binding>
): Array<Binding> {
  const { node, source, names, typeKeyword } = statement
  const isEffects = isEffectPackage(source)
  if (names.length === 0 && isEffects && !movedImport({ source, exported: "*" })) removeStatement(file, node)
  // A list that would be left empty takes a new name instead, and so keeps its place.
  const heir = names.some(isUsed) || !statement.list ? -1 : wanted.findIndex((one) => one.source === source)
  if (
    heir !== -1 &&
    names.length > 0 &&
    !typeKeyword &&
    names.every((one) => kindOf(one.node) === "import_specifier")
  ) {
    const [{ exported, local, typeOnly = false }] = wanted.splice(heir, 1) as [Binding]
    const [first, ...rest] = names.map((name) => name.node)
    file.replace(first as SgNode, specifierText(exported, local, typeOnly))
    removeItems(file, rest)
    return []
  }
  const fates = names.filter(isUsed).map((name) => {
    const moved = isEffects ? movedImport(name) : name
    const api = apiOfImport(name)
    if (!moved && (api.path.length === 0 || !homeOf(api))) file.todo(node, "removed", goneMessage(name))
    // A member that is still used under its old name has a TODO where it is.
    const home = moved ? undefined : movedImport({ source, exported: "*" })
    return { name, to: moved ?? { ...name, source: api.path.length > 1 && home ? home.source : source } }
  })
  const hasOwnList = (specifier: string): boolean =>
    importsOf(file).some((other) => other.source === specifier && other.list && !other.typeKeyword)
  // A name in braces that becomes a whole module needs a statement of its own.
  const fitting = fates.filter(({ name, to }) => to.exported !== "*" || name.exported === "*")
  const first = fitting.find(({ to }) => to.source === source) ?? fitting.find(({ to }) => !hasOwnList(to.source))
  const staying = fitting.filter(({ to }) => to.source === first?.to.source)
  if (names.length > 0 && !first) removeStatement(file, node)
  else if (first) {
    if (first.to.source !== source) file.replace(sourceOf(node) as SgNode, quoted(styleOf(file), first.to.source))
    for (const { name, to } of staying.filter((fate) => fate.to.exported !== fate.name.exported))
      file.replace(name.node, specifierText(to.exported, name.local, name.typeOnly === true && !typeKeyword))
    const leaving = names.filter((name) => !staying.some((fate) => fate.name === name))
    removeItems(
      file,
      leaving.flatMap((name) => (kindOf(name.node) === "import_specifier" ? name.node : []))
    )
  }
  return fates
    .filter((fate) => !staying.includes(fate))
    .map(({ name: { local, typeOnly = false }, to: { source, exported } }) => ({ source, exported, local, typeOnly }))
}

function migrateReexport(file: Migration, node: SgNode, source: string): void {
  const style = styleOf(file)
  const keyword = /^export\s+type\b/.test(node.text()) ? "export type" : "export"
  const statement = (clause: Piece, from: string): Piece => [
    keyword,
    " ",
    clause,
    ` from ${quoted(style, from)}${style.semicolon}`
  ]
  const clause = partsOf(node).find((part) => kindOf(part) === "export_clause")
  if (!clause) {
    const [moved, folders] = [movedImport({ source, exported: "*" }), MERGED_PACKAGES[source]]
    const isNamed = kindOf(partsOf(node)[0]) === "namespace_export"
    if (moved) return file.replace(sourceOf(node) as SgNode, quoted(style, moved.source))
    if (isNamed || !folders) return file.todo(node, "removed", goneMessage({ source, exported: "*" }))
    const clauseFor = (folder: string): string =>
      folder === "effect" ? "{ FileSystem, Path, PlatformError, Terminal }" : "*"
    return file.replace(
      node,
      list(
        folders.map((folder) => statement(clauseFor(folder), folder)),
        js`\n`
      )
    )
  }
  const fates = partsOf(clause).map((specifier) => {
    const exported = specifier.field("name")?.text() ?? ""
    const found = movedImport({ source, exported })
    const moved = found?.exported === "*" ? undefined : found
    if (!found) file.todo(node, "removed", goneMessage({ source, exported }))
    else if (!moved) file.todo(node, "changed", `Export ${exported} with export * as, from ${found.source}.`)
    const local = specifier.field("alias")?.text() ?? exported
    const text = specifierText(moved?.exported ?? exported, local, /^type\s/.test(specifier.text()))
    if (moved && moved.exported !== exported) file.replace(specifier, text)
    return { specifier, source: moved?.source ?? source }
  })
  const groups = [...groupBy(fates, (fate) => fate.source)]
  if (groups.length === 1) return file.replace(sourceOf(node) as SgNode, quoted(style, groups[0]?.[0] ?? source))
  const statements = groups.map(([from, group]) =>
    statement(["{ ", list(group.map(({ specifier }) => specifier)), " }"], from)
  )
  if (groups.length > 0) file.replace(node, list(statements, js`\n`))
}

/** `import("…")`, `require("…")` and a test's mocks. */
function migrateLoads(file: Migration): void {
  if (!/(?:import|require|[mM]ock|importActual)\s*\(\s*["'](?:effect|@effect)/.test(file.text)) return
  for (const literal of search(file, "string", /^.(?:effect|@effect)(?:["'/]|-atom)/)) {
    const source = stringOf(literal) ?? ""
    if (!/(?:^import|^require|[mM]ock|importActual)$/.test(calleeOf(callAround(literal))?.text() ?? "")) continue
    // `import("@effect/platform").Path` names one module of the package.
    const load = callAround(literal) as SgNode
    const access = apiOfSpecifier(source).path.length === 0 ? accessOn(load) : undefined
    const member = access && movedImport({ source, exported: propertyIn(access).text() })
    if (access && member && member.exported !== "*") {
      if (member.source !== source) file.replace(literal, quoted(styleOf(file), member.source))
      if (member.exported === propertyIn(access).text()) continue
    }
    const moved = movedImport({ source, exported: "*" })
    if (moved && moved.source !== source) file.replace(literal, quoted(styleOf(file), moved.source))
    file.todo(
      literal,
      moved ? "changed" : "removed",
      moved
        ? "Check the names that this code takes from a module loaded at run time against Effect 4."
        : goneMessage({ source, exported: "*" })
    )
  }
}

/** Moves the file's imports and re-exports, and drops the names that it no longer uses. Gives what must be imported anew. */
export function migrateImports(
  file: Migration,
  isStillUsed: (local: string) => boolean | undefined,
  needed: Iterable<Binding>
): Array<Binding> {
  for (const node of statementsOf(file)) {
    const source = kindOf(node) === "export_statement" ? stringOf(node.field("source")) : undefined
    if (source !== undefined && isEffectPackage(source)) migrateReexport(file, node, source)
  }
  migrateLoads(file)
  // An import that was idle already is not ours to remove, unless it would now be an error.
  const isUsed = (name: BoundName): boolean => {
    const api = file.apiAt(localNodeOf(name.node))
    return isStillUsed(name.local) ?? (!api || api.path.length === 0 || successorOf(api) !== undefined)
  }
  const wanted = [...needed].filter(({ local, exported }) => exported !== "*" && !bindingsOf(file).has(local))
  return importsOf(file).flatMap((statement) => migrateImport(file, statement, isUsed, wanted))
}
