import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import type { EffectName } from "../../syntax/effect-names.ts"
import { perKey, statementsOf } from "../code/file.ts"
import { localScopeOf, topLevelOf } from "../code/names.ts"
import { type Decline, decline } from "../codemod.ts"
import { type Binding, bindingsOf, importsOf } from "./table.ts"

export interface Spelling {
  readonly text: string
  /** The name that it starts with. */
  readonly local: string
  /** What has to be imported first. */
  readonly binding?: Binding
}

const isOwnBarrel = (source: string): boolean => !/^(?:effect|@effect|@effect-atom)(?:\/|$)/.test(source)

/** Importing one of these would change what the rest of the file means by it. */
const GLOBALS = /^(?:Array|BigInt|Boolean|Cache|Function|Iterable|Number|Record|Request|String|Symbol)$/

/** The import of a module that the file lacks, in the manner of those that it has. */
function importOf(source: Source, module: string, from: string): Binding {
  const named = { exported: module, local: module }
  const statements = importsOf(source)
  const hasList = (specifier: string): boolean => statements.some((statement) => statement.source === specifier && statement.list)
  const prefersModules = source.names.some(({ source: specifier, path }) => path.length > 0 && /^(?:effect|@effect\/[^/]+)\/.*[A-Z]/.test(specifier))
  if (hasList(from)) return { ...named, source: from }
  if (prefersModules && /^[a-z]/.test(module)) return { ...named, source: `${from}/Function` }
  if (prefersModules) return { source: `${from}/${module}`, exported: "*", local: module }
  // A package that gets Effect through another package may not depend on it itself.
  const barrel = source.names.find((name) => isOwnBarrel(name.source) && /^@?\w/.test(name.source) && hasList(name.source))
  return { ...named, source: from === "effect" && barrel ? barrel.source : from }
}

/** The ways to write a part of Effect, the shortest first, ending with the one that needs a new import. */
const spellingsOf = perKey((source: Source, key): ReadonlyArray<Spelling> => {
  const [name = "", from = ""] = key.split(" ")
  const path = name.split(".")
  const [module = ""] = path
  const provides = (known: EffectName): boolean => {
    if (isOwnBarrel(known.source) && known.path.length === 0) return source.references.some((used) => used.local === known.local && used.path[0] === module)
    const isFromThere = isOwnBarrel(known.source) || known.source === from || known.source === `${from}/${module}`
    return isFromThere && known.path.every((part, index) => part === path[index])
  }
  const existing = source.names
    .map((known) => (known.source === `${from}/Function` && path.length === 1 ? { ...known, source: from, path: known.path.slice(1) } : known))
    .filter(provides)
    .sort((a, b) => b.path.length - a.path.length)
    .map(({ local, path: known }): Spelling => {
      const bound = bindingsOf(source).get(local)
      const text = [local, ...path.slice(known.length)].join(".")
      return bound?.typeOnly ? { text, local, binding: { ...bound, typeOnly: false } } : { text, local }
    })
  const isTaken = bindingsOf(source).has(module) || topLevelOf(source).has(module) || (GLOBALS.test(module) && new RegExp(`\\b${module}\\b`).test(source.text))
  const isModule = importsOf(source).length > 0 || statementsOf(source).some((statement) => statement.kind() === "export_statement")
  const canImport = isModule && !source.file.endsWith(".cjs")
  return isTaken || !canImport ? existing : [...existing, { text: name, local: module, binding: importOf(source, module, from) }]
})

/** How code at `at` can write a part of Effect, such as `Effect.log`, from the package or barrel `from`. */
export const spell = (source: Source, at: SgNode, name: string, from = "effect"): Spelling | Decline =>
  spellingsOf(source, `${name} ${from}`).find(({ local }) => !localScopeOf(source, local, at)) ??
  decline("a name that the fix needs is taken")
