import type { Source } from "../../scan/analyse.ts"
import { childrenOf, type Node } from "../../syntax/ast.ts"
import { extentOf } from "../../syntax/parse.ts"
import { perFile, textOf } from "../code/file.ts"
import { matchAt, removeLines } from "../code/layout.ts"
import { topLevelOf } from "../code/names.ts"
import { kindOf, partsOf } from "../code/nodes.ts"
import { styleOf } from "../code/style.ts"
import { astNodeAt } from "../code/trees.ts"
import { type Codemod, decline, type Fix, isDecline } from "../codemod.ts"
import { applyEdits, replace } from "../edits.ts"
import { canExport, importsFor, isDeclaredAs } from "../errors-module/admission.ts"
import { destinationOf } from "../errors-module/destination.ts"
import { keepsLoading, onlyDefines } from "../errors-module/loading.ts"
import { holdsOnlyErrors, placesOf } from "../errors-module/sections.ts"
import { bindingsOf, importsOf } from "../imports/table.ts"
import { isTopLevel, useOf } from "../imports/uses.ts"
import { lintsFor } from "../modules/linter.ts"
import { ISOLATED, needsWrittenTypes } from "../modules/tsconfig.ts"

/** Lint rules that the errors module, or the re-export that is left behind, could break. */
const RULES_ON_MODULES = ["max-classes-per-file", "prefer-default-export", "group-exports", "noBarrelFile"]

const fileFacts = perFile((source: Source) => ({
  isUnchecked: source.text.includes("@ts-nocheck"),
  hasSuppression: source.text.includes("efflint-ignore-file"),
  /** A bundler treats the file's exports in a way of its own. */
  hasDirective: /^["']use (?:client|server|node)["']/m.test(source.text),
  /** Names whose import says more than a `Binding` holds. */
  unusual: new Set(
    importsOf(source).flatMap(({ node, names }) =>
      /["']\s*(?:with|assert)\b|=\s*require\b/.test(node.text()) ? names.map(({ local }) => local) : []
    )
  )
}))

/** The names that a statement takes from outside itself, each with whether it needs the value. */
function needsOf({ model }: Source, statement: Node): Map<string, boolean> {
  const needs = new Map<string, boolean>()
  for (const pending = [statement]; pending.length > 0;) {
    const node = pending.pop() as Node
    pending.push(...childrenOf(node))
    const use = node.type === "Identifier" ? useOf(node) : undefined
    if (node.type === "Identifier" && use && isTopLevel(model, node))
      needs.set(node.name, use === "value" || needs.get(node.name) === true)
  }
  return needs
}

export const taggedErrorLocation: Codemod = (site) => {
  const { node, source } = site
  const declaration = /class/.test(kindOf(node))
    ? node
    : node.ancestors().find((above) => kindOf(above) === "lexical_declaration")
  const name = (declaration === node ? node : partsOf(declaration)[0])?.field("name")?.text()
  const [statement, ...merged] = topLevelOf(source).get(name ?? "") ?? []
  if (
    !declaration ||
    name === undefined ||
    !statement ||
    ![declaration.id(), declaration.parent()?.id()].includes(statement.id())
  ) {
    return decline("it is not a top-level declaration")
  }
  const own = textOf(source, statement)
  const isLoneConstant = own.includes("const") && partsOf(declaration).length === 1
  if (merged.length > 0 || (declaration !== node && !isLoneConstant))
    return decline("it shares its name or its statement")
  if (/^(?:declare|@)/.test(own) || /\bimport\.meta\b|\b__filename\b|<\/\w|\/>/.test(own))
    return decline("it means something else in another file")
  const { isUnchecked, hasSuppression, hasDirective, unusual } = fileFacts(source)
  if (isUnchecked || (hasSuppression && /\)[^{}]*\{\s*[^\s}]/.test(node.field("body")?.text() ?? "")))
    return decline("a comment on the file covers it")
  if (!own.startsWith("export") && needsWrittenTypes(source)) return ISOLATED
  if (holdsOnlyErrors(source)) return decline("the file would be left with nothing of its own")
  const { whole, section } = placesOf(source).get(statement.id()) ?? { whole: extentOf(statement) }
  if (/\n\s*;$/.test(own) || matchAt(source, /\s*(?:[([`+\-<]|\/(?![/*]))/y, whole.end) !== undefined)
    return decline("the next line would run on")

  const destination = destinationOf(site)
  if (isDecline(destination)) return destination
  const definition = astNodeAt(source, statement)
  const uses = needsOf(source, definition)
  const needed = [...uses.keys()].filter((used) => used !== name)
  if (needed.some((used) => topLevelOf(source).has(used) || unusual.has(used)))
    return decline("it uses a declaration of its own file")
  const globals = needed.filter((used) => !bindingsOf(source).has(used))
  if (globals.some((used) => topLevelOf(destination).has(used) || bindingsOf(destination).has(used)))
    return decline("a name clashes in the errors module")
  // What is used only in types is imported as a type, so that the importers of the errors module do not load it.
  const needs = needed
    .flatMap((used) => bindingsOf(source).get(used) ?? [])
    .map((binding) => ({ ...binding, typeOnly: !uses.get(binding.local) }))
  const imports = importsFor(source, destination, needs)
  if (isDecline(imports)) return imports

  const keywords = /^export\s+(default\s+)?/.exec(own)
  const { start } = extentOf(statement)
  const exporting = replace({ start, end: start + (keywords?.[0].length ?? 0) }, "export ")
  const code = applyEdits(source.text, [exporting], whole)
  const binding = { source: destination.specifier, exported: name, local: name }
  const isUnnoticed =
    !section?.strandsComment &&
    !hasDirective &&
    destination.isCompiledAlike &&
    !lintsFor(source, ...RULES_ON_MODULES) &&
    onlyDefines(source.model, definition) &&
    keepsLoading(source, destination, needs)
  const moved: Fix = {
    safety: isUnnoticed ? "safe" : "unsafe",
    vacates: section?.heading && { heading: section.heading, section },
    edits: [
      keywords?.[1] ? replace(whole, `export default ${name}${styleOf(source).semicolon}`) : removeLines(source, whole)
    ],
    imports: [binding],
    reexports: keywords && !keywords[1] ? [binding] : []
  }
  if (canExport(source, destination, name))
    return { ...moved, additions: [{ file: destination.file, name, code, imports }] }
  if (!isDeclaredAs(destination, name, applyEdits(source.text, [exporting], extentOf(statement))))
    return decline("a name clashes in the errors module")
  // Two classes become one, which `instanceof` can tell. The comments have nowhere to go, and so stay.
  const commented = whole.start < start || whole.end > start + own.length + 1
  return {
    ...moved,
    safety: "unsafe",
    edits: commented && !keywords?.[1] ? [removeLines(source, statement)] : moved.edits
  }
}
