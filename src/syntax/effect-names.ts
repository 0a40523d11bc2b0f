import * as path from "node:path"
import type { Import } from "./imports.ts"

/** Modules beyond Effect's own that re-export it. */
export interface Barrels {
  readonly specifiers: ReadonlyArray<string>
  /** Absolute, as `modulePath` gives them. */
  readonly files: ReadonlyArray<string>
}

/** A local name that stands for a part of Effect. */
export interface EffectName {
  readonly local: string
  /** `[]` for a whole barrel, `["Effect"]` for a module, `["Effect", "gen"]` for one of its exports. */
  readonly path: ReadonlyArray<string>
  readonly source: string
}

/** A way in which a file's text refers to a part of Effect, such as `E.gen`. */
export interface Reference extends EffectName {
  readonly spelling: string
}

const EFFECT_PACKAGE = /^effect$|^(?:effect|@effect|@effect-atom)\//

/** A file's path as an import names it, whatever extension or `/index` it is written with. */
export const modulePath = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, "").replace(/[\\/]index$/, "")

/** The path that `import * as` would give for this specifier, or undefined if it is not Effect's. */
export function effectPathOf(source: string, importer: string, barrels: Barrels): ReadonlyArray<string> | undefined {
  if (EFFECT_PACKAGE.test(source)) return /\/[A-Z][^/]*$/.test(source) ? [source.slice(source.lastIndexOf("/") + 1)] : []
  const isBarrel =
    /\/effect(?:\.[cm]?[jt]sx?)?$/.test(source) ||
    barrels.specifiers.includes(source) ||
    (barrels.files.length > 0 && source.startsWith(".") && barrels.files.includes(modulePath(path.resolve(importer, "..", source))))
  return isBarrel ? [] : undefined
}

export const effectNames = (imports: ReadonlyArray<Import>, importer: string, barrels: Barrels): Array<EffectName> =>
  imports.flatMap(({ source, names }) => {
    const base = effectPathOf(source, importer, barrels)
    if (base === undefined) return []
    return names
      .filter(({ exported }) => exported !== "default")
      .map(({ local, exported }) => ({ local, source, path: exported === "*" ? base : [...base, exported] }))
  })

const GAP = String.raw`(?:\s|//[^\n]*\n|/\*(?:[^*]|\*(?!/)){0,400}\*/)*`

/** Matches `.name` after an expression, and captures the name. */
export const MEMBER = String.raw`${GAP}\??\.${GAP}([\w$]+)`

export const escapeRegex = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")

/** Every distinct spelling of a module or its export in the text. Those in comments and strings do no harm. */
export function referencesIn(text: string, names: ReadonlyArray<EffectName>): Array<Reference> {
  const references = new Map<string, Reference>(names.map((name) => [name.local, { ...name, spelling: name.local }]))
  const add = (owner: Reference, spelling: string, member: string): Reference => {
    const reference = references.get(spelling) ?? { ...owner, spelling, path: [...owner.path, member] }
    references.set(spelling, reference)
    return reference
  }
  const owners = names.filter((name) => name.path.length < 2).map(({ local }) => escapeRegex(local))
  if (owners.length === 0) return [...references.values()]
  const further = new RegExp(MEMBER, "y")
  for (const found of text.matchAll(new RegExp(String.raw`(${owners.join("|")})(?<![\w$]\1)${MEMBER}`, "g"))) {
    const reference = add(references.get(found[1] as string) as Reference, found[0], found[2] as string)
    further.lastIndex = found.index + found[0].length
    const inner = reference.path.length === 1 ? further.exec(text) : null
    if (inner) add(reference, found[0] + inner[0], inner[1] as string)
  }
  return [...references.values()]
}
