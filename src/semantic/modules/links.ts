// Follows re-exports to where a name comes from. No function here recurses, since a chain can be thousands of files long.
import { cached } from "../../core/cached.ts"
import { effectExports, isEffectPackage, moduleNamedBy, plainSpecifier } from "./packages.ts"
import type { Exports } from "./summary.ts"

/** Where an export leads: to a declaration, to a whole module, or out of the project. */
export type Link =
  | { readonly to: "declaration"; readonly file: string; readonly id: string; readonly isOriginal: boolean }
  | { readonly to: "module"; readonly file: string }
  | { readonly to: "package"; readonly specifier: string; readonly name: string }

export interface Links {
  /** For `*`, the module itself, unless it wraps one of Effect's with `export *`: then that one. */
  readonly linkOf: (file: string, name: string) => Link | undefined
  /** The names that an export goes by on that way. `*` stands for too many to list. */
  readonly namesOnTheWay: (file: string, name: string) => ReadonlyArray<string>
}

interface Followed {
  readonly link: Link | undefined
  readonly names: ReadonlyArray<string>
}

const MOST_NAMES = 4
const IN_CYCLE: Followed = { link: undefined, names: ["*"] }

/** A walk through all that a module re-exports with `export *`, which goes only as far as some name has needed. */
interface StarWalk {
  readonly pending: Array<string>
  readonly seen: Set<string>
  /** The file that exports each name met so far. */
  readonly owners: Map<string, string>
  readonly effectStars: Array<string>
}

export function makeLinks(
  exportsOf: (file: string) => Exports | undefined,
  resolve: (from: string, specifier: string) => string | undefined
): Links {
  const known = cached((_file: string) => new Map<string, Followed>())
  const walkOf = cached((file: string): StarWalk => ({
    pending: [file],
    seen: new Set([file]),
    owners: new Map(),
    effectStars: []
  }))

  function advance({ pending, seen, owners, effectStars }: StarWalk): void {
    const file = pending.pop() as string
    const { named = {}, stars = [] } = exportsOf(file) ?? {}
    for (const name in named) if (name !== "default" && !owners.has(name)) owners.set(name, file)
    for (const specifier of stars.toReversed()) {
      if (isEffectPackage(specifier)) effectStars.push(plainSpecifier(specifier))
      const target = isEffectPackage(specifier) ? undefined : resolve(file, specifier)
      if (target === undefined || seen.has(target)) continue
      seen.add(target)
      pending.push(target)
    }
  }

  /** The file to ask next, or the package that has the name. */
  function throughStars(file: string, name: string): string | Link | undefined {
    const walk = walkOf(file)
    const { pending, owners, effectStars } = walk
    const inEffect = (specifier: string | undefined): Link | undefined =>
      specifier === undefined ? undefined : { to: "package", specifier, name }
    for (let checked = 0; !owners.has(name); advance(walk)) {
      const found = inEffect(effectStars.slice(checked).find((specifier) => effectExports(specifier, name)))
      checked = effectStars.length
      const next = pending.at(-1)
      if (found) return found
      // The table may lack a name of a prerelease's, or of a package that it does not cover.
      if (next === undefined) return walk.seen.size === 1 && checked === 1 ? inEffect(effectStars[0]) : undefined
      if (next !== file && known(next).get(name)?.link) return next
    }
    return owners.get(name)
  }

  function wholeOf(file: string): Link {
    const wrapped = exportsOf(file)?.stars.filter(isEffectPackage).map(plainSpecifier).filter(moduleNamedBy) ?? []
    return wrapped.length === 1 ? { to: "package", specifier: wrapped[0] as string, name: "*" } : { to: "module", file }
  }

  /** One hop: the answer, or the export to ask for next. */
  function hop(file: string, name: string): Link | readonly [string, string] | undefined {
    const exports = exportsOf(file)
    const own = exports && Object.hasOwn(exports.named, name) ? exports.named[name] : undefined
    if (!own) {
      const next = exports?.stars.length && name !== "default" ? throughStars(file, name) : undefined
      return typeof next === "string" ? [next, name] : next
    }
    if (own.op === "local") return { to: "declaration", file, id: own.id, isOriginal: own.isOriginal ?? false }
    const target = isEffectPackage(own.specifier) ? undefined : resolve(file, own.specifier)
    if (target === undefined) return { to: "package", specifier: plainSpecifier(own.specifier), name: own.name }
    return own.name === "*" ? { to: "module", file: target } : [target, own.name]
  }

  function follow(file: string, name: string): Followed {
    if (name === "*") return { link: wholeOf(file), names: [] }
    const passed: Array<readonly [string, string]> = []
    let next: readonly [string, string] = [file, name]
    let followed: Followed | undefined
    while (!followed) {
      const [at, sought]: readonly [string, string] = next
      followed = known(at).get(sought)
      if (followed) break
      known(at).set(sought, IN_CYCLE)
      passed.push(next)
      const after = hop(at, sought)
      if (after && !("to" in after)) next = after
      else followed = { link: after, names: [] }
    }
    for (const [at, sought] of passed.toReversed()) {
      const names: ReadonlyArray<string> = followed.names
      if (!names.includes(sought) && names[0] !== "*")
        followed = { link: followed.link, names: names.length < MOST_NAMES ? [sought, ...names] : ["*"] }
      known(at).set(sought, followed)
    }
    return followed
  }

  return { linkOf: (file, name) => follow(file, name).link, namesOnTheWay: (file, name) => follow(file, name).names }
}
