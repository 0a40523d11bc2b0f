// What a name refers to, through imports, re-exports, aliases and destructuring. No call is evaluated here.
import * as path from "node:path"
import { cached } from "../core/cached.ts"
import type { ApiTable } from "./api/table.ts"
import type { Link } from "./modules/links.ts"
import { isEffectPackage, moduleNamedBy, plainSpecifier } from "./modules/packages.ts"
import type { Project } from "./project.ts"
import type { Term } from "./term.ts"

/** Modules that the config says re-export Effect. */
export interface Barrels {
  readonly specifiers: ReadonlyArray<string>
  /** Absolute, as `modulePath` gives them. */
  readonly files: ReadonlyArray<string>
}

/** A file's path as an import names it, whatever extension or `/index` it is written with. */
export const modulePath = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, "").replace(/[\\/]index$/, "")

export interface Module {
  readonly file: string
  readonly declaration: (id: string) => Term | undefined
  /** Whether a declaration is worth lowering to see if it is another name for something. */
  readonly mayBeAlias?: (id: string) => boolean
}

export interface EffectName {
  readonly kind: "effect"
  /** Where it is imported from at last: "effect", "@effect/sql/SqlClient", or a barrel that cannot be followed. */
  readonly specifier: string
  /** `[]` for a whole barrel, `["Effect"]` for a module, `["Effect", "gen"]` for one of its exports. */
  readonly path: ReadonlyArray<string>
}

export type Name =
  | EffectName
  | { readonly kind: "global"; readonly path: ReadonlyArray<string> }
  /** From a package or a built-in module. The path of a whole module is empty. */
  | { readonly kind: "package"; readonly specifier: string; readonly path: ReadonlyArray<string> }
  | { readonly kind: "module"; readonly file: string }
  | { readonly kind: "declaration"; readonly module: Module; readonly id: string; readonly isOriginal?: boolean }

export interface Names {
  /** Undefined for a term that is no reference, or that leads nowhere. */
  readonly nameOf: (term: Term, module: Module) => Name | undefined
  /** Where an import leads, with no alias followed. */
  readonly imported: (from: string, specifier: string, name: string) => Name | undefined
  readonly memberOf: (owner: Name, key: string) => Name | undefined
  /** Whether a specifier is Effect's, or a barrel that is taken for Effect's without being read. */
  readonly standsForEffect: (from: string, specifier: string) => boolean
  /** The Effect module that a project's module wraps with `export *`. */
  readonly wrappedBy: (file: string) => EffectName | undefined
}

const GLOBAL_OBJECTS: ReadonlySet<string> = new Set(["globalThis", "window", "self", "global"])
const MAX_ALIASES = 100

function inPackage(specifier: string, name: string, isEffects = isEffectPackage(specifier)): Name {
  const rest = name === "*" ? [] : [name]
  if (!isEffects) return { kind: "package", specifier, path: rest }
  const module = isEffectPackage(specifier) ? moduleNamedBy(specifier) : undefined
  return { kind: "effect", specifier, path: module === undefined ? rest : [module, ...rest] }
}

/** The name under which the table has a part of Effect. */
export function tableName(table: ApiTable, { specifier, path: [first, ...rest] }: EffectName): string | undefined {
  if (first === undefined) return undefined
  // Each driver's client extends SqlClient.
  if (specifier.startsWith("@effect/sql-") && first.endsWith("Client") && rest[0] === first)
    return ["SqlClient.SqlClient", ...rest.slice(1)].join(".")
  const barrel = isEffectPackage(specifier) ? specifier : "effect"
  const head =
    moduleNamedBy(barrel) === undefined
      ? (table.moduleOf(barrel, first) ?? table.barrelMember(barrel, first))
      : table.moduleOf(barrel)
  return head === undefined ? undefined : [head, ...rest].join(".")
}

const isOriginal = (name: Extract<Name, { kind: "declaration" }>): boolean =>
  name.isOriginal ?? name.module.mayBeAlias?.(name.id) === false

export function makeNames(project: Project, barrels: Barrels): Names {
  const moduleAt = cached((file: string): Module => ({
    file,
    declaration: cached((id) => project.declarationOf(file, id))
  }))

  const isConfigured = (from: string, specifier: string): boolean =>
    barrels.specifiers.includes(specifier) ||
    (barrels.files.length > 0 &&
      specifier.startsWith(".") &&
      barrels.files.includes(modulePath(path.resolve(from, "..", specifier))))
  const looksLikeBarrel = (specifier: string): boolean => /\/effect(?:\.[cm]?[jt]sx?)?$/.test(specifier)

  const standsForEffect = (from: string, specifier: string): boolean =>
    isEffectPackage(specifier) ||
    isConfigured(from, specifier) ||
    (looksLikeBarrel(specifier) && project.resolve(from, specifier) === undefined)

  function fromLink(link: Link | undefined): Name | undefined {
    if (link?.to === "declaration")
      return { kind: "declaration", module: moduleAt(link.file), id: link.id, isOriginal: link.isOriginal }
    if (link?.to === "module") return { kind: "module", file: link.file }
    return (
      link && inPackage(link.specifier, link.name, isEffectPackage(link.specifier) || looksLikeBarrel(link.specifier))
    )
  }

  function imported(from: string, specifier: string, name: string): Name | undefined {
    if (isEffectPackage(specifier)) return name === "default" ? undefined : inPackage(plainSpecifier(specifier), name)
    const file = project.resolve(from, specifier)
    const link: Link | undefined = file === undefined || name === "*" ? undefined : project.linkOf(file, name)
    const isFollowed = link?.to === "module" || (link?.to === "package" && isEffectPackage(link.specifier))
    if (!isFollowed && name !== "default" && standsForEffect(from, specifier)) return inPackage(specifier, name, true)
    if (file === undefined) return inPackage(plainSpecifier(specifier), name)
    return name === "*" ? { kind: "module", file } : fromLink(link)
  }

  function memberOf(owner: Name, key: string): Name | undefined {
    if (owner.kind === "module") return fromLink(project.linkOf(owner.file, key))
    if (owner.kind === "declaration") return undefined
    if (owner.kind !== "global") return { kind: owner.kind, specifier: owner.specifier, path: [...owner.path, key] }
    const isGlobalObject = owner.path.length === 1 && GLOBAL_OBJECTS.has(owner.path[0] ?? "")
    return { kind: "global", path: isGlobalObject ? [key] : [...owner.path, key] }
  }

  let depth = 0
  function followed(name: Name | undefined): Name | undefined {
    if (name?.kind !== "declaration" || isOriginal(name)) return name
    const term = name.module.declaration(name.id)
    return (term && nameOf(term, name.module)) ?? name
  }

  /** A member of `{ ...Effect, retrying }` or `{ gen: Effect.gen }`. */
  function memberOfLiteral(term: Term | undefined, module: Module, key: string): Name | undefined {
    for (const part of term?.op === "spread" ? term.of.toReversed() : [term]) {
      if (part?.op !== "object")
        return part && term?.op === "spread" ? nameOf({ op: "member", of: part, key }, module) : undefined
      if (Object.hasOwn(part.members, key)) return nameOf(part.members[key] as Term, module)
    }
    return undefined
  }

  const importedBy = new Map<Term, Name | undefined>()
  function resolved(term: Term, module: Module): Name | undefined {
    if (term.op === "global") return { kind: "global", path: [term.name] }
    if (term.op === "local") return followed({ kind: "declaration", module, id: term.id })
    if (term.op === "import") {
      if (!importedBy.has(term)) importedBy.set(term, followed(imported(module.file, term.specifier, term.name)))
      return importedBy.get(term)
    }
    const owner = term.op === "member" ? nameOf(term.of, module) : undefined
    if (!owner || term.op !== "member") return undefined
    if (owner.kind !== "declaration") return followed(memberOf(owner, term.key))
    if (isOriginal(owner)) return undefined
    return memberOfLiteral(owner.module.declaration(owner.id), owner.module, term.key)
  }

  function nameOf(term: Term, module: Module): Name | undefined {
    if (depth >= MAX_ALIASES) return undefined
    depth++
    const name = resolved(term, module)
    depth--
    return name
  }

  function wrappedBy(file: string): EffectName | undefined {
    const name = fromLink(project.linkOf(file, "*"))
    return name?.kind === "effect" ? name : undefined
  }

  return { nameOf, imported, memberOf, standsForEffect, wrappedBy }
}
