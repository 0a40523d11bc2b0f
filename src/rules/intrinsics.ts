import type { EffectVersion } from "../project/effect-version.ts"
import type { Role } from "../project/roles.ts"
import { escapeRegex, MEMBER, type Reference } from "../syntax/effect-names.ts"
import type { Import } from "../syntax/imports.ts"
import type { Language } from "../syntax/parse.ts"
import type { Matcher } from "./definition.ts"
import { outdatedMatcher } from "./outdated-api.ts"
import type { Folded, Intrinsics } from "./specialise.ts"

/** What is known of a file before any rule runs on it. */
export interface FileFacts {
  readonly text: string
  readonly language: Language
  readonly role: Role
  readonly version: EffectVersion
  readonly inScope: boolean
  readonly imports: ReadonlyArray<Import>
  readonly references: ReadonlyArray<Reference>
  /** The scopes in which a name is not the import or the global that it looks like; `true` for the whole file. */
  readonly shadowedIn: (name: string) => ReadonlyArray<Matcher> | true
}

/** An expression as the text spells it, and the name that it starts with. */
export interface Spelled {
  readonly local: string
  readonly spelling: string
}

const regexes = new Map<string, RegExp>()

function regex(source: string, flags = ""): RegExp {
  const compiled = regexes.get(flags + source) ?? new RegExp(source, flags)
  regexes.set(flags + source, compiled)
  return compiled
}

/** The arguments of the name utils test text alone, with `regex` and `not`. */
const accepts = (test: Folded | undefined, name: string): boolean =>
  typeof test === "object"
    ? regex(test.regex ?? "").test(name) && !(test.not && accepts(test.not, name))
    : test === true

function globalsIn(text: string, test: Folded | undefined): Array<Spelled> {
  if (typeof test !== "object") return []
  const words = (test.regex ?? "").replace(/^\^|\$$/g, "")
  const found = new Map<string, Spelled>()
  for (const [name] of text.matchAll(regex(String.raw`\b(?:${words})\b`, "g"))) found.set(name, { local: name, spelling: name })
  if (found.size === 0) return []
  for (const [spelling, local = "", name = ""] of text.matchAll(regex(`(globalThis|window|self|global)${MEMBER}`, "g"))) {
    if (accepts(test, name)) found.set(spelling, { local, spelling })
  }
  return [...found.values()]
}

/** Matches the expressions that are spelled in one of these ways, where their first name is not shadowed. */
function spelledAs(expressions: ReadonlyArray<Spelled>, { shadowedIn }: FileFacts): Folded {
  const groups = new Map<string, { readonly base: Matcher; readonly spellings: Array<string> }>()
  for (const { local, spelling } of expressions) {
    const scopes = shadowedIn(local)
    if (scopes === true) continue
    const kind = spelling === local ? "identifier" : "member_expression"
    const key = scopes.length === 0 ? kind : `${kind} ${local}`
    const base: Matcher = scopes.length === 0 ? { kind } : { kind, not: { inside: { any: scopes, stopBy: "end" } } }
    if (!groups.has(key)) groups.set(key, { base, spellings: [] })
    groups.get(key)?.spellings.push(escapeRegex(spelling))
  }
  const options = [...groups.values()].map(({ base, spellings }) => ({ ...base, regex: `^(?:${spellings.join("|")})$` }))
  return options.length > 1 ? { any: options } : (options[0] ?? false)
}

/** Whether the name of some generator also stands where an argument could. */
function mayNameGenerator(text: string): boolean {
  const declarations = text.matchAll(/\bfunction\s*\*\s*([\w$]+)|\bconst\s+([\w$]+)\s*(?::[^;]{0,300}?)?=\s*function\s*\*/g)
  const names = new Set(Array.from(declarations, ([, declared, assigned]) => declared ?? assigned))
  return names.size > 0 && Array.from(text.matchAll(/[(,/\n][ \t]*([\w$]+)(?=\s*[,)/])/g)).some(([, name]) => names.has(name))
}

/** Each gives what the util of that id under rules/utils/ would find, without searching the tree for imports. */
export const intrinsicsFor = (facts: FileFacts): Intrinsics => ({
  "effect-api": ({ MODULE, NAME }) =>
    spelledAs(
      facts.references.filter(({ path: [module = "", name] }) => name !== undefined && accepts(MODULE, module) && accepts(NAME, name)),
      facts
    ),
  "effect-module": ({ MODULE }) =>
    spelledAs(
      facts.references.filter(({ path: [module, name] }) => module !== undefined && name === undefined && accepts(MODULE, module)),
      facts
    ),
  global: ({ NAME }) =>
    spelledAs(
      globalsIn(facts.text, NAME).filter(({ local }) => !facts.references.some((imported) => imported.local === local)),
      facts
    ),
  never: () => false,
  "angle-bracket-cast": () => facts.language === "TypeScript" && { kind: "type_assertion" },
  "in-effect-file": () => facts.inScope,
  "in-file-importing": ({ SOURCE }) => facts.imports.some(({ source }) => accepts(SOURCE, source)),
  "may-name-generator": () => mayNameGenerator(facts.text),
  "in-interior-file": () => facts.role === "interior",
  "in-jsx-file": () => facts.language === "Tsx",
  "in-effect-3": () => facts.version === "3",
  "in-effect-4": () => facts.version.startsWith("4"),
  "absent-from-effect-4": () => facts.version === "4" && outdatedMatcher(facts, (expressions) => spelledAs(expressions, facts))
})
