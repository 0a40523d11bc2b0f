import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { isEffectPackage, moduleNamedBy, plainSpecifier } from "../../semantic/modules/packages.ts"
import type { EffectName } from "../../semantic/names.ts"
import type { Node } from "../../syntax/ast.ts"
import { perFile, perKey } from "../code/file.ts"
import { astNodeAt } from "../code/trees.ts"
import { type Decline, decline } from "../codemod.ts"
import { canImport } from "../modules/platform.ts"
import { type Binding, bindingsOf, importsOf } from "./table.ts"

export interface Spelling {
  readonly text: string
  /** The name that it starts with. */
  readonly local: string
  /** What has to be imported first. */
  readonly binding?: Binding
}

/** Importing one of these would change what the rest of the file means by it. */
const GLOBALS = /^(?:Array|BigInt|Boolean|Cache|Function|Iterable|Number|Record|Request|String|Symbol)$/

/** A top-level name that a file gets from Effect, or from a module of the project that may hand Effect on. */
interface Provider {
  readonly local: string
  /** Undefined for a whole module of the project's that wraps none of Effect's. */
  readonly name: EffectName | undefined
  /** That module, or the one that wraps. */
  readonly module: string | undefined
}

const providersOf = perFile((source: Source): ReadonlyArray<Provider> => {
  const { model } = source
  const qualifies = ({ parent, start }: Node): boolean =>
    parent?.start === start && /^(?:(?:JSX)?MemberExpression|TSQualifiedName)$/.test(parent.type)
  const loads = new Set(model.loads.map(({ node }) => node))
  return [...model.declaredIn(model.program).values()].flatMap(({ name: local, kind, identifier, declarations }) => {
    if (kind !== "import" && !loads.has(declarations[0]?.parent ?? identifier)) return []
    const bound = bindingsOf(source).get(local)
    // Following an import reads its file, so those that no module of Effect's is likely to be are spared.
    if (
      bound &&
      !isEffectPackage(bound.source) &&
      !model.words().get(local)?.some(qualifies) &&
      !/^(?:pipe|[A-Z][a-zA-Z]*)$/.test(bound.exported)
    )
      return []
    const [written, name] = [model.nameOf(identifier), model.effectNameOf(identifier)]
    const module = written?.kind === "module" ? written.file : undefined
    return name || module !== undefined ? { local, name, module } : []
  })
})

/** Whether a module of the project exports this name of Effect's, or a wrapper of it. */
function handsOn({ project }: Source, file: string, name: string): boolean {
  const link = project.linkOf(file, name)
  const whole = link?.to === "module" ? project.linkOf(link.file, "*") : link
  return (
    whole?.to === "package" &&
    isEffectPackage(whole.specifier) &&
    [whole.name, moduleNamedBy(whole.specifier)].includes(name)
  )
}

/** A specifier of Effect's, with the `npm:` and the version that the file gives that package, as Deno needs. */
function asWritten({ model }: Source, wanted: string): string {
  const packageOf = (specifier: string): string => /^(?:npm:\/?)?(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? ""
  const prefixed = model.loads.map(({ specifier }) => packageOf(specifier)).filter((name) => name.startsWith("npm:"))
  const same = prefixed.find((name) => plainSpecifier(name) === packageOf(wanted))
  return same === undefined ? wanted : same + wanted.slice(packageOf(wanted).length)
}

/** The import of a module that the file lacks, in the manner of those that it has. */
function importOf(source: Source, module: string, from: string): Binding | undefined {
  const named = (specifier: string): Binding => ({ source: specifier, exported: module, local: module })
  const statements = importsOf(source)
  const own = statements.find((statement) => plainSpecifier(statement.source) === from && statement.list)
  if (own) return named(own.source)
  const prefersModules = statements.some(
    (statement) => isEffectPackage(statement.source) && moduleNamedBy(statement.source)
  )
  if (prefersModules && /^[a-z]/.test(module)) return named(asWritten(source, `${from}/Function`))
  if (prefersModules) return { ...named(asWritten(source, `${from}/${module}`)), exported: "*" }
  const barrels = providersOf(source)
    .flatMap(({ local, name }) => (name && bindingsOf(source).get(local)) ?? [])
    .filter((bound) => !isEffectPackage(bound.source) && bound.exported !== "*")
  const barrel = barrels.find((bound) => {
    const file = source.project.resolve(source.file, bound.source)
    return file === undefined ? from === "effect" && /^@?\w/.test(bound.source) : handsOn(source, file, module)
  })
  if (barrel) return named(barrel.source)
  // A package that gets Effect through another package may not depend on it itself.
  const isIndirect = barrels.some((bound) => !bound.source.startsWith("."))
  return isIndirect && !canImport(source, from.replace(/^effect\/.*/, "effect"))
    ? undefined
    : named(asWritten(source, from))
}

/** How many parts of `path` a name stands for. Undefined if the rest cannot be had from it. */
function lengthOf(
  source: Source,
  { local, name, module }: Provider,
  path: ReadonlyArray<string>,
  from: string
): number | undefined {
  const [first = ""] = path
  if (!name) return module !== undefined && handsOn(source, module, first) ? 0 : undefined
  const known = name.specifier === `${from}/Function` && path.length === 1 ? name.path.slice(1) : name.path
  if (!known.every((part, index) => part === path[index])) return undefined
  if (!isEffectPackage(name.specifier))
    return known.length > 0 || source.text.includes(`${local}.${first}`) ? known.length : undefined
  // A wrapper may put a function of its own in the place of Effect's.
  if (module !== undefined && path[1] !== undefined && source.project.linkOf(module, path[1])?.to !== "package")
    return undefined
  const isBuiltOn = name.specifier === from || name.specifier === `${from}/${first}` || known !== name.path
  return isBuiltOn ? known.length : undefined
}

const isDeclared = ({ model }: Source, name: string): boolean =>
  model.declaredIn(model.program).has(name) || model.declaredIn(model.program, "type").has(name)

/** The ways to write a part of Effect that the file has, the shortest first. */
const existingSpellings = perKey((source: Source, key): ReadonlyArray<Spelling> => {
  const [name = "", from = ""] = key.split(" ")
  const path = name.split(".")
  const spellings = providersOf(source).flatMap((provider) => {
    const [length, { local }] = [lengthOf(source, provider, path, from), provider]
    if (length === undefined) return []
    const [bound, text] = [bindingsOf(source).get(local), [local, ...path.slice(length)].join(".")]
    return {
      length,
      spelling: bound?.typeOnly ? { text, local, binding: { ...bound, typeOnly: false } } : { text, local }
    }
  })
  return spellings.sort((a, b) => b.length - a.length).map(({ spelling }) => spelling)
})

const importedSpelling = perKey((source: Source, key): ReadonlyArray<Spelling> => {
  const [name = "", from = ""] = key.split(" ")
  const [module = ""] = name.split(".")
  const isTaken =
    isDeclared(source, module) || (GLOBALS.test(module) && new RegExp(`\\b${module}\\b`).test(source.text))
  const isModule =
    source.model.program.body.some(({ type }) => /^(?:Import|Export)/.test(type)) && !source.file.endsWith(".cjs")
  const binding = isModule && !isTaken ? importOf(source, module, from) : undefined
  return binding ? [{ text: name, local: module, binding }] : []
})

/** How code at `at` can write a part of Effect, such as `Effect.log`, from the package or barrel `from`. */
export function spell(source: Source, at: SgNode, name: string, from = "effect"): Spelling | Decline {
  const [{ lookup, program }, node, key] = [source.model, astNodeAt(source, at), `${name} ${from}`]
  const isVisible = ({ local }: Spelling): boolean => (lookup(local, node)?.scope ?? program) === program
  return (
    existingSpellings(source, key).find(isVisible) ??
    importedSpelling(source, key).find(isVisible) ??
    decline("a name that the fix needs is taken")
  )
}

/** The import that gives a file a type of Effect's under its own name. Undefined if it cannot have that. */
export function typeImport(source: Source, name: string, from: string): Binding | undefined {
  const binding = { source: asWritten(source, from), exported: name, local: name, typeOnly: true }
  const present = bindingsOf(source).get(name)
  if (present) return present.source === binding.source && present.exported === name ? binding : undefined
  return !isDeclared(source, name) && (from.startsWith("@") || canImport(source, "effect")) ? binding : undefined
}
