import type { SgNode } from "@ast-grep/napi"
import { kindOf } from "../fix/code/nodes.ts"
import type { Replacement } from "../rules/definition.ts"
import { outdatedApi } from "../rules/files.adapter.ts"
import { hasExport, type Home, homeOf, isSameHome, nameOf, type OldApi, targetOf } from "./effect4.ts"
import type { Module } from "./meaning.ts"
import type { Use } from "./rewrite.ts"
import { isQualified, ownerIn, propertyIn } from "./syntax.ts"
import { api as named, type Piece } from "./template.ts"

const entry = <A>(table: Readonly<Record<string, A>> | undefined, key: string): A | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined

/** What the table that `no-outdated-api` reads says of a member, or of a type in a member's namespace. */
function replacementOf({ from, path: [module = "", member = "", inner] }: OldApi): Replacement | undefined {
  const owner = nameOf({ from, path: [module] })
  return inner === undefined
    ? entry(entry(outdatedApi.members, owner), member)
    : entry(entry(outdatedApi.types, `${owner}.${member}`), inner)
}

const advice = ({ use, hint }: Replacement): string => `Use ${use}.${hint === undefined ? "" : ` ${hint}`}`

export function missingModuleMessage(api: OldApi): string {
  const [module = ""] = api.path
  const known =
    api.from === "effect" ? entry(outdatedApi.modules, module) : entry(outdatedApi.paths, `${api.from}/${module}`)
  return `Effect 4 has no ${module} module. ${known ? advice(known) : "Rewrite the code in this file that uses it."}`
}

const qualified = ({ from, name }: Home): string =>
  from === "effect" ? name : `${from.replace(/^@?effect\//, "")}/${name}`

/** The name in Effect 4 of something that is otherwise the same. */
export function successorOf(api: OldApi): string | undefined {
  const [home, members] = [homeOf(api), api.path.slice(1)]
  const replacement = replacementOf(api)
  if (replacement) return replacement.rename || replacement.migrates ? replacement.use : undefined
  if (!home || (members.length > 0 && !hasExport(home, members.join(".")))) return undefined
  return [qualified(home), ...members].join(".")
}

/** Whether a local name for a module still names it once the imports are migrated. */
export function staysValid(module: Module, node: SgNode): boolean {
  const api = module.apiAt(node)
  const home = api && homeOf(api)
  if (!api || !home) return false
  const isUnmoved = home.from === api.from && home.name === api.path[0]
  if (isQualified(node)) return isUnmoved
  if (module.isImportedDirectly(node)) return home.name === api.path[0] || node.text() !== api.path[0]
  // A barrel's `export *` loses a module that was renamed, or that left the package's index.
  return isUnmoved || (api.from !== "effect" && home.name === api.path[0])
}

/** What stands for another name at a use: through the same qualifier if the module is the same, and nothing if all is the same. */
function newName({ file, node, api }: Use, target: string): Piece | undefined {
  const { home, members } = targetOf(target)
  const isSameModule = isSameHome(homeOf(api), home)
  const isSameMember = members.join(".") === api.path.slice(1).join(".")
  if (
    isSameModule &&
    api.path.length === 2 &&
    members.length === 1 &&
    isQualified(node) &&
    staysValid(file, ownerIn(node))
  )
    return isSameMember ? undefined : [beforeProperty(node), members[0] as string]
  let root = node
  for (let depth = api.path.length; depth > 1 && isQualified(root); depth--) root = ownerIn(root)
  const rootApi = file.apiAt(root)
  const isImportedAsBefore =
    (rootApi?.path.length ?? 0) > 1
      ? file.isImportedDirectly(root) || home.name === api.path[0]
      : !rootApi || staysValid(file, root)
  if (isSameModule && isSameMember && isImportedAsBefore) return undefined
  if (kindOf(node) === "shorthand_property_identifier") return [`${node.text()}: `, named(target)]
  const isExported = kindOf(node.parent()) === "export_specifier" && !node.parent()?.field("alias")
  return isExported ? [named(target), ` as ${node.text()}`] : named(target)
}

export const rename = (use: Use, target: string): void => use.file.replace(use.node, newName(use, target) ?? use.node)

const beforeProperty = (access: SgNode): Piece => ({
  start: access.range().start.index,
  end: propertyIn(access).range().start.index
})

/** What is left when no family has a rewrite: the table's new name, or a TODO. */
export function followTable(use: Use): "unchanged" | void {
  const { file, node, api } = use
  if (api.path.length === 0) return
  const successor = successorOf(api)
  if (successor !== undefined) {
    const fresh = newName(use, successor)
    return fresh === undefined ? "unchanged" : file.replace(node, fresh)
  }
  const replacement = replacementOf(api)
  // A module that is gone is reported once, at its import.
  if (!replacement && !homeOf(api) && file.isImportedDirectly(rootOf(node))) return
  const name = api.path.join(".")
  file.todo(
    node,
    "removed",
    replacement || homeOf(api)
      ? `Effect 4 has no ${name}. ${replacement ? advice(replacement) : `Write it with what the ${homeOf(api)?.name} module has now.`}`
      : missingModuleMessage(api)
  )
}

const rootOf = (node: SgNode): SgNode => (isQualified(node) ? rootOf(ownerIn(node)) : node)
