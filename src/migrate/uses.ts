import type { SgNode } from "@ast-grep/napi"
import { escapeRegex } from "../core/escape-regex.ts"
import { matchAt } from "../fix/code/layout.ts"
import { ANY_NAME, isName } from "../fix/code/names.ts"
import { argumentsOf, kindOf } from "../fix/code/nodes.ts"
import { extentOf } from "../syntax/parse.ts"
import { nameOf, type OldApi } from "./effect4.ts"
import type { Rewrites } from "./families/index.ts"
import type { Module } from "./meaning.ts"
import { followTable } from "./names.ts"
import type { Migration, Use } from "./rewrite.ts"
import { accessOn, callOf, isQualified, ownerIn, propertyIn, search } from "./syntax.ts"

const isReference = (node: SgNode): boolean => {
  const parent = node.parent()
  if (kindOf(parent) === "export_specifier")
    return !parent?.parent()?.parent()?.field("source") && parent?.field("name")?.id() === node.id()
  if (kindOf(node).endsWith("_pattern") || /^(?:pair_pattern|variable_declarator)$/.test(kindOf(parent)))
    return kindOf(parent) === "variable_declarator" && parent?.field("name")?.id() !== node.id()
  if (isQualified(parent) && parent?.child(0)?.id() !== node.id()) return false
  return isName(node) && !/^(?:import_|namespace_(?:im|ex)port)/.test(kindOf(parent))
}

const namesIn = (module: Module, names: ReadonlyArray<string>): Array<SgNode> =>
  names.length === 0
    ? []
    : module.parsed.root.findAll({ rule: { ...ANY_NAME, regex: `^(?:${names.map(escapeRegex).join("|")})$` } })

/** Where the file mentions any of these names, outside its imports. */
export const mentionsOf = (module: Module, names: ReadonlyArray<string>): Array<SgNode> =>
  namesIn(module, names).filter(isReference)

/** The longest reference to a part of Effect that starts at a name. */
function useAt(file: Migration, name: SgNode): Use | undefined {
  let node = name
  let api: OldApi | undefined = file.apiAt(node)
  for (let access = accessOn(node); access && (api?.path.length ?? 0) < 2; access = accessOn(node)) {
    api = file.apiAt(access)
    node = access
  }
  if (!api) return undefined
  // Only a type goes on into a member's namespace, as in `Effect.Effect.Success`.
  const outer = accessOn(node)
  if (outer && kindOf(outer) === "nested_type_identifier") {
    api = { ...api, path: [...api.path, propertyIn(outer).text()] }
    node = outer
  }
  const call = callOf(node)
  return { file, api, name: nameOf(api), node, call, args: call ? argumentsOf(call) : [] }
}

/** Runs every rewrite that something in the file sets off. */
export function applyRewrites(file: Migration, rewrites: Rewrites): void {
  // Most uses are of a few names that Effect 4 left alone. One use of each shows that.
  const unchanged = new Set<string>()
  for (const name of namesIn(file, file.effectNames())) {
    const spelling = matchAt(file, /[\w$]+(?:\.[\w$]+)+/y, extentOf(name).start) ?? ""
    const use = !unchanged.has(spelling) && isReference(name) ? useAt(file, name) : undefined
    if (!use) continue
    const own = rewrites.ofApi(use.name)
    for (const rewrite of own) {
      const piece = rewrite(use)
      if (piece !== undefined) file.replace(use.call ?? use.node, piece)
    }
    const isUnchanged = !file.isReplaced(use.node) && followTable(use) === "unchanged"
    if (isUnchanged && own.length === 0 && spelling !== "" && use.api.path.length > 1) unchanged.add(spelling)
  }
  for (const property of search(file, "property_identifier", rewrites.properties)) {
    const node = property.parent() as SgNode
    if (node.kind() !== "member_expression") continue
    const call = callOf(node)
    const access = { file, node, property, owner: ownerIn(node), call, args: call ? argumentsOf(call) : [] }
    for (const rewrite of rewrites.ofProperty(property.text())) {
      const piece = rewrite(access)
      if (piece !== undefined) file.replace(call ?? node, piece)
    }
  }
  for (const rewrite of rewrites.ofFile) rewrite(file)
}
