import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { type Extent, extentOf } from "../../syntax/parse.ts"
import { perFile, statementsOf, textOf } from "../code/file.ts"
import { matchAt, removeLines, startsLine } from "../code/layout.ts"
import { freeNamesIn, topLevelOf, usesOf } from "../code/names.ts"
import { kindOf, nearest, partsOf } from "../code/nodes.ts"
import { styleOf } from "../code/style.ts"
import { type Codemod, decline, type Fix, isDecline } from "../codemod.ts"
import { applyEdits, replace } from "../edits.ts"
import { canExport, importsFor, isDeclaredAs } from "../errors-module/admission.ts"
import { destinationOf } from "../errors-module/destination.ts"
import { type Binding, bindingsOf, importsOf } from "../imports/table.ts"

const positionsOf = perFile((code) => new Map(statementsOf(code).map((statement, index) => [statement.id(), index])))

const FILE_WIDE = /efflint-ignore-file|@ts-nocheck|@jsx|eslint-disable(?!-next)|^\/\/\/|^\/\/\s*#(?:end)?region/

const fileFacts = perFile((source: Source) => ({
  isUnchecked: source.text.includes("@ts-nocheck"),
  hasSuppression: source.text.includes("efflint-ignore-file"),
  /** Names whose import says more than a `Binding` holds. */
  unusual: new Set(importsOf(source).flatMap(({ node, names }) => (/["']\s*(?:with|assert)\b|=\s*require\b/.test(node.text()) ? names.map(({ local }) => local) : [])))
}))

/** A top-level statement with the comments that are its own: those straight above it, and one that ends its line. */
function withComments(source: Source, statement: SgNode): Extent {
  const statements = statementsOf(source)
  let first = positionsOf(source).get(statement.id()) as number
  const isAttached = (above: SgNode | undefined): boolean =>
    above !== undefined &&
    kindOf(above) === "comment" &&
    startsLine(source, above) &&
    !FILE_WIDE.test(textOf(source, above)) &&
    matchAt(source, /[ \t]*\r?\n[ \t]*\r?\n/y, extentOf(above).end) === undefined
  while (isAttached(statements[first - 1])) first--
  const { end } = extentOf(statement)
  const remark = matchAt(source, /;?(?:[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*[\r\n])))?/y, end) ?? ""
  return { start: extentOf(statements[first] as SgNode).start, end: end + remark.length }
}

const isInType = (use: SgNode): boolean =>
  kindOf(use) === "type_identifier" || /^(?:nested_type_identifier|type_query)$/.test(kindOf(nearest(use, (above) => !/^(?:nested_identifier|member_expression)$/.test(kindOf(above)))))

/** A name that is used only in types is imported as one, so that those who import the errors module do not load its module too. */
const asUsedIn = (source: Source, statement: SgNode) => (binding: Binding): Binding =>
  /^(?:effect|@effect)(?:\/|$)/.test(binding.source) || binding.typeOnly || !usesOf(source, binding.local, statement).every(isInType) ? binding : { ...binding, typeOnly: true }

export const taggedErrorLocation: Codemod = ({ node, source, peek }) => {
  const declaration = /class/.test(kindOf(node)) ? node : node.ancestors().find((above) => kindOf(above) === "lexical_declaration")
  const name = (declaration === node ? node : partsOf(declaration)[0])?.field("name")?.text()
  const [statement, ...merged] = topLevelOf(source).get(name ?? "") ?? []
  if (!declaration || name === undefined || !statement || ![declaration.id(), declaration.parent()?.id()].includes(statement.id())) {
    return decline("it is not a top-level declaration")
  }
  const own = textOf(source, statement)
  const isLoneConstant = own.includes("const") && partsOf(declaration).length === 1
  if (merged.length > 0 || (declaration !== node && !isLoneConstant)) return decline("it shares its name or its statement")
  if (/^(?:declare|@)/.test(own) || /\bimport\.meta\b|\b__filename\b|<\/\w|\/>/.test(own)) return decline("it means something else in another file")
  const { isUnchecked, hasSuppression, unusual } = fileFacts(source)
  if (isUnchecked || (hasSuppression && /\)[^{}]*\{\s*[^\s}]/.test(node.field("body")?.text() ?? ""))) return decline("a comment on the file covers it")
  const whole = withComments(source, statement)
  if (/\n\s*;$/.test(own) || matchAt(source, /\s*(?:[([`+\-<]|\/(?![/*]))/y, whole.end) !== undefined) return decline("the next line would run on")

  const destination = destinationOf(source, peek)
  if (isDecline(destination)) return destination
  const needed = [...freeNamesIn(source, statement)].filter((used) => used !== name)
  if (needed.some((used) => topLevelOf(source).has(used) || unusual.has(used))) return decline("it uses a declaration of its own file")
  const globals = needed.filter((used) => !bindingsOf(source).has(used))
  if (globals.some((used) => topLevelOf(destination).has(used) || bindingsOf(destination).has(used))) return decline("a name clashes in the errors module")
  const imports = importsFor(source, destination, needed.flatMap((used) => bindingsOf(source).get(used) ?? []).map(asUsedIn(source, statement)))
  if (isDecline(imports)) return imports

  const keywords = /^export\s+(default\s+)?/.exec(own)
  const { start } = extentOf(statement)
  const exporting = replace({ start, end: start + (keywords?.[0].length ?? 0) }, "export ")
  const code = applyEdits(source.text, [exporting], whole)
  const binding = { source: destination.specifier, exported: name, local: name }
  const moved: Fix = {
    safety: "safe",
    edits: [keywords?.[1] ? replace(whole, `export default ${name}${styleOf(source).semicolon}`) : removeLines(source, whole)],
    imports: [binding],
    reexports: keywords && !keywords[1] ? [binding] : []
  }
  if (canExport(source, destination, name)) return { ...moved, additions: [{ file: destination.file, name, code, imports }] }
  if (!isDeclaredAs(destination, name, applyEdits(source.text, [exporting], extentOf(statement)))) return decline("a name clashes in the errors module")
  // Two classes become one, which `instanceof` can tell. The comments have nowhere to go, and so stay.
  const commented = whole.start < start || whole.end > start + own.length + 1
  return { ...moved, safety: "unsafe", edits: commented && !keywords?.[1] ? [removeLines(source, statement)] : moved.edits }
}
