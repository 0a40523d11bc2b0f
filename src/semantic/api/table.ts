import type { ApiTerm, TypeDeclaration } from "../term.ts"
import { stableName, stablePath } from "./betas.ts"
import { readDataFile } from "./data.adapter.ts"
import { parseDeclaration, parseTerm } from "./notation.ts"
import { lookUp } from "./sorted-lines.ts"

/** What Effect and its companion packages export, as `npm run generate` read it from their declarations. */
export interface ApiTable {
  /** "Ref.make", "Effect.void", "Function.pipe". */
  valueOf(name: string): ApiTerm | undefined
  /** "Queue.Queue", "Effect.Effect"; nested namespaces as "Effect.Effect.Success". */
  typeOf(name: string): TypeDeclaration | undefined
  /**
   * The id of the module that an import names: ("effect/Effect") and ("effect", "Effect") both give "Effect". Where two
   * modules of one major share a name, the less central one has its package's or folder's before it: "cli/Command".
   */
  moduleOf(specifier: string, exported?: string): string | undefined
  /** Whether a barrel such as "effect" or "@effect/platform" exports this name. */
  barrelExports(specifier: string, name: string): boolean
  /** What a barrel exports that is no module: ("effect", "pipe") gives "Function.pipe". */
  barrelMember(specifier: string, name: string): string | undefined
}

/** The first word of a line's key. */
export type Section = "value" | "type" | "module" | "member"

/** A module's path, or a barrel's followed by one of its exports. */
export const importKey = (specifier: string, exported?: string): string =>
  exported === undefined ? specifier : `${specifier} ${exported}`

const files: Partial<Record<3 | 4, Buffer>> = {}

const entryIn = (version: 3 | 4, section: Section, key: string): string | undefined =>
  lookUp((files[version] ??= readDataFile(version)), `${section} ${key}`)

/** What stable Effect 4 lacks, a beta had under another name, or as Effect 3 has it. */
function entry(version: 3 | 4, section: Section, key: string): string | undefined {
  const own = entryIn(version, section, key)
  if (own !== undefined || version === 3) return own
  const stable = section === "value" || section === "type" ? stableName(key) : stablePath(key)
  return (stable === key ? undefined : entryIn(4, section, stable)) ?? entryIn(3, section, key)
}

/** The packages for React and Vue hand on its modules. */
const asListed = (specifier: string): string => specifier.replace(/(?<=^@effect-atom\/atom)-(?:react|vue)$/, "")

function makeTable(version: 3 | 4): ApiTable {
  const reader = <A>(section: Section, parse: (text: string) => A): ((key: string) => A | undefined) => {
    const known = new Map<string, A | undefined>()
    return (key) => {
      if (known.has(key)) return known.get(key)
      const text = entry(version, section, key)
      const parsed = text === undefined ? undefined : parse(text)
      known.set(key, parsed)
      return parsed
    }
  }
  const [module, member] = [reader("module", String), reader("member", String)]
  const isEffects = (specifier: string): boolean => specifier.startsWith("effect") || specifier.startsWith("@effect")
  const moduleOf: ApiTable["moduleOf"] = (specifier, exported) =>
    isEffects(specifier) ? module(importKey(asListed(specifier), exported)) : undefined
  const barrelMember: ApiTable["barrelMember"] = (specifier, name) =>
    isEffects(specifier) ? member(importKey(specifier, name)) : undefined
  return {
    valueOf: reader("value", parseTerm),
    typeOf: reader("type", parseDeclaration),
    moduleOf,
    barrelMember,
    barrelExports: (specifier, name) => (moduleOf(specifier, name) ?? barrelMember(specifier, name)) !== undefined
  }
}

const tables: Partial<Record<3 | 4, ApiTable>> = {}

export const apiTable = (version: 3 | 4): ApiTable => (tables[version] ??= makeTable(version))
