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

/** Bounded, or a name in each of a long run of comments would read all the rest. */
const GAP = String.raw`\s*(?:(?://[^\n]{0,2000}\n|/\*(?:[^*]|\*(?!/)){0,400}\*/)\s*){0,50}`

/** Matches `.name` after an expression, and captures the name. */
export const MEMBER = String.raw`${GAP}\??\.${GAP}([\w$]+)`

export const escapeRegex = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")

const WORD_CHARACTER = /[\w$]/
const MEMBER_HERE = new RegExp(MEMBER, "y")

function memberAt(text: string, offset: number): RegExpExecArray | null {
  MEMBER_HERE.lastIndex = offset
  return MEMBER_HERE.exec(text)
}

/** Every distinct spelling of a module or its export in the text. Those in comments and strings do no harm. */
export function referencesIn(text: string, names: ReadonlyArray<EffectName>): Array<Reference> {
  const references = new Map<string, Reference>(names.map((name) => [name.local, { ...name, spelling: name.local }]))
  const add = (owner: Reference, spelling: string, member: string): Reference => {
    const reference = references.get(spelling) ?? { ...owner, spelling, path: [...owner.path, member] }
    references.set(spelling, reference)
    return reference
  }
  for (const { local } of names.filter((name) => name.path.length < 2 && name.local !== "")) {
    const owner = references.get(local) as Reference
    for (let start = text.indexOf(local); start >= 0; start = text.indexOf(local, start + local.length)) {
      const member = WORD_CHARACTER.test(text[start - 1] ?? "") ? null : memberAt(text, start + local.length)
      if (!member) continue
      const reference = add(owner, local + member[0], member[1] as string)
      const inner = reference.path.length === 1 ? memberAt(text, start + reference.spelling.length) : null
      if (inner) add(reference, reference.spelling + inner[0], inner[1] as string)
    }
  }
  return [...references.values()]
}
