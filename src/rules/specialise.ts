import type { Matcher, Relation, Util } from "./definition.ts"
import { utils } from "./files.adapter.ts"

/** A matcher, or the answer that it would give for every node of the file. */
export type Folded = Matcher | boolean

export type Arguments = Readonly<Record<string, Folded>>

/** Utils that efflint answers from what it knows of a file, in place of their YAML. */
export type Intrinsics = Readonly<Record<string, (args: Arguments) => Folded>>

/** What napi takes: it knows neither global utils nor arguments. */
export interface Compiled {
  readonly rule: Matcher
  readonly utils: Readonly<Record<string, Matcher>>
}

/** The names that `matches` can refer to within one use of one file. */
interface Scope {
  readonly key: string
  readonly args: Arguments
  readonly locals: Readonly<Record<string, Matcher>>
}

const globalUtils: ReadonlyMap<string, Util> = new Map(utils.map((util) => [util.id, util]))

const RELATIONS = ["inside", "has", "follows", "precedes"] as const
export const ANYTHING: Matcher = { pattern: "$$_" }
const NOTHING: Matcher = { kind: "program", not: { kind: "program" } }

const isFlat = (matcher: Matcher): boolean => Object.values(matcher).every((value) => typeof value === "string")

/**
 * Compiles rules for one file. Each branch that names something which the file never mentions is dropped, so that
 * napi, which compiles a rule anew for every search, gets only what can match. A rule that cannot gives undefined.
 */
export function specialiser(intrinsics: Intrinsics, mayMatch: (regex: string) => boolean): (rule: Util) => Compiled | undefined {
  const emitted = new Map<string, Matcher>()
  const recursive = new Set<string>()
  let known = new Map<string, Folded>()
  const open = new Map<string, Matcher>()
  let count = 0

  const emit = (matcher: Matcher, id = `u${count++}`): Matcher => {
    emitted.set(id, matcher)
    return { matches: id }
  }

  function foldUtil(key: string, compute: () => Folded): Folded {
    const earlier = known.get(key)
    if (earlier !== undefined) return earlier
    const self = open.get(key)
    if (self) {
      recursive.add(key)
      return self
    }
    const id = `u${count++}`
    open.set(key, { matches: id })
    let folded = compute()
    open.delete(key)
    if (recursive.has(key) && !hasBaseCase(key, compute)) folded = false
    if (typeof folded !== "boolean" && (recursive.has(key) || !isFlat(folded))) folded = emit(folded, id)
    known.set(key, folded)
    return folded
  }

  /** A recursive util that can match only by way of itself matches nothing. */
  function hasBaseCase(key: string, compute: () => Folded): boolean {
    const real = known
    known = new Map(real).set(key, false)
    const folded = compute()
    known = real
    return folded !== false
  }

  function foldReference(reference: NonNullable<Matcher["matches"]>, scope: Scope): Folded {
    const [id, given] = typeof reference === "string" ? [reference, {}] : (Object.entries(reference)[0] ?? ["", {}])
    const argument = scope.args[id]
    if (argument !== undefined) return argument
    const local = scope.locals[id]
    if (local) return foldUtil(`${scope.key}/${id}`, () => fold(local, scope))

    const args = Object.fromEntries(Object.entries(given).map(([name, matcher]) => [name, fold(matcher, scope)]))
    const key = typeof reference === "string" ? id : id + JSON.stringify(args)
    const util = globalUtils.get(id) as Util
    return foldUtil(key, () => intrinsics[id]?.(args) ?? fold(util.rule, { key, args, locals: util.utils ?? {} }))
  }

  function foldRelation({ stopBy, field, ...matcher }: Relation, scope: Scope): Relation | false {
    const target = fold(matcher, scope)
    if (target === false) return false
    const stop = typeof stopBy === "object" ? fold(stopBy, scope) : (stopBy ?? true)
    return {
      ...(target === true ? ANYTHING : target),
      ...(stop === true ? {} : { stopBy: stop === false ? "end" : stop }),
      ...(field === undefined ? {} : { field })
    }
  }

  function fold(matcher: Matcher, scope: Scope): Folded {
    if (matcher.regex !== undefined && !mayMatch(matcher.regex)) return false
    const { all, any, not, matches, ...rest } = matcher
    const out: { -readonly [Key in keyof Matcher]: Matcher[Key] } = rest

    const referent = matches === undefined ? true : foldReference(matches, scope)
    if (referent === false) return false
    const required: Array<Matcher> = []
    for (const part of all ?? []) {
      const folded = fold(part, scope)
      if (folded === false) return false
      if (folded !== true) required.push(folded)
    }
    if (required.length > 0) out.all = required
    if (any) {
      const options = any.map((option) => fold(option, scope)).filter((option) => option !== false)
      if (options.length === 0) return false
      if (!options.includes(true)) out.any = options as Array<Matcher>
    }
    for (const name of RELATIONS) {
      const relation = matcher[name] && foldRelation(matcher[name], scope)
      if (relation === false) return false
      if (relation) out[name] = relation
    }
    const excluded = not ? fold(not, scope) : false
    if (excluded === true) return false
    if (excluded !== false) out.not = excluded

    const keys = Object.keys(out)
    if (keys.length === 0) return referent
    if (referent !== true) return { ...out, ...(isFlat(referent) && !keys.some((key) => key in referent) ? referent : emit(referent)) }
    const [only, ...others] = keys.length === 1 ? (out.all ?? out.any ?? []) : []
    return only && others.length === 0 ? only : out
  }

  function collect(matcher: Matcher | string | undefined, into: Record<string, Matcher>): void {
    if (typeof matcher !== "object") return
    const { matches, all = [], any = [], not } = matcher
    if (typeof matches === "string" && !into[matches]) collect((into[matches] = emitted.get(matches) ?? NOTHING), into)
    for (const part of [...all, ...any, not, (matcher as Relation).stopBy, ...RELATIONS.map((name) => matcher[name])]) collect(part, into)
  }

  return ({ id, rule, utils: locals = {} }) => {
    const folded = fold(rule, { key: `rule ${id}`, args: {}, locals })
    if (typeof folded === "boolean") return undefined
    const used: Record<string, Matcher> = {}
    collect(folded, used)
    return { rule: folded, utils: used }
  }
}
