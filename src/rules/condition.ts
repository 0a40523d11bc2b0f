// A rule's YAML as a graph, with its utils and their arguments resolved. It is made once, and serves every file.
import { once } from "../core/cached.ts"
import type { Matcher, Relation, Util } from "./definition.ts"
import { utils } from "./files.adapter.ts"
import { type Arguments, type Question, questions } from "./questions.ts"

export type Condition =
  | { readonly is: "kind"; readonly kind: string }
  | { readonly is: "regex"; readonly regex: RegExp }
  /** A pattern that is one metavariable, and any other. */
  | { readonly is: "variable"; readonly name: string }
  | { readonly is: "pattern"; readonly pattern: unknown }
  | { readonly is: "position"; readonly position: number | "n"; readonly reverse: boolean; readonly among: Condition }
  | { readonly is: "all" | "any"; readonly of: ReadonlyArray<Condition> }
  | { readonly is: "not"; readonly of: Condition }
  | RelationCondition
  /** Its body waits for its first use, since a util can refer to itself. */
  | { readonly is: "util"; readonly body: () => Condition }
  /** A util that the model answers. `body` is its YAML, which stands in where a file has no model. */
  | { readonly is: "question"; readonly question: Question; readonly args: Arguments; readonly body: () => Condition }

export interface RelationCondition {
  readonly is: "inside" | "has" | "follows" | "precedes"
  readonly target: Condition
  readonly stop: "neighbor" | "end" | Condition
  readonly field: string | undefined
}

/** What `matches` can refer to within one use of one file. */
interface Scope {
  readonly args: Readonly<Record<string, Condition>>
  readonly locals: Readonly<Record<string, Matcher>>
  readonly compiled: Map<string, Condition>
}

const regexOf = (source: string): RegExp =>
  new RegExp(source.replace(/^\(\?i\)/, ""), source.startsWith("(?i)") ? "i" : "")

/** An argument of a question tests a name, so it has only `regex` and the ways to combine tests. */
function accepts(condition: Condition, name: string): boolean {
  if (condition.is === "regex") return condition.regex.test(name)
  if (condition.is === "not") return !accepts(condition.of, name)
  if (condition.is === "all") return condition.of.every((part) => accepts(part, name))
  if (condition.is === "any") return condition.of.some((part) => accepts(part, name))
  if (condition.is === "util") return accepts(condition.body(), name)
  throw new TypeError(`An argument of a question to the model cannot use "${condition.is}".`)
}

function nameTest(condition: Condition): (name: string) => boolean {
  const known = new Map<string, boolean>()
  return (name) => known.get(name) ?? (known.set(name, accepts(condition, name)).get(name) as boolean)
}

const withoutArguments = new Map<string, Condition>()

function globalUtil(id: string, args: Scope["args"]): Condition {
  const body = once(() => {
    const util = utils.find((one) => one.id === id)
    if (!util) throw new TypeError(`There is no util "${id}".`)
    return compile(util.rule, { args, locals: util.utils ?? {}, compiled: new Map() })
  })
  const question = questions[id]
  if (!question) return { is: "util", body }
  const tests = Object.fromEntries(Object.entries(args).map(([name, condition]) => [name, nameTest(condition)]))
  return { is: "question", question, args: tests as Arguments, body }
}

function reference(matches: NonNullable<Matcher["matches"]>, scope: Scope): Condition {
  if (typeof matches !== "string") {
    const [id, given] = Object.entries(matches)[0] ?? ["", {}]
    return globalUtil(id, Object.fromEntries(Object.entries(given).map(([name, one]) => [name, compile(one, scope)])))
  }
  const local = scope.locals[matches]
  const known = local ? scope.compiled : withoutArguments
  const condition =
    scope.args[matches] ??
    known.get(matches) ??
    (local ? { is: "util", body: once(() => compile(local, scope)) } : globalUtil(matches, {}))
  if (!scope.args[matches]) known.set(matches, condition)
  return condition
}

function relation(is: RelationCondition["is"], { stopBy, field, ...target }: Relation, scope: Scope): Condition {
  const stop = typeof stopBy === "object" ? compile(stopBy, scope) : (stopBy ?? "neighbor")
  return { is, target: compile(target, scope), stop, field }
}

function patternOf(pattern: unknown): Condition {
  const name = /^\$([A-Z][A-Z_]*)$/.exec(String(pattern))?.[1]
  return name === undefined ? { is: "pattern", pattern } : { is: "variable", name }
}

function positionOf(given: NonNullable<Matcher["nthChild"]>, scope: Scope): Condition {
  const { position, reverse = false, ofRule = {} } = typeof given === "object" ? given : { position: given }
  return { is: "position", position, reverse, among: compile(ofRule, scope) }
}

/** The parts come in ast-grep's order, which decides what a metavariable is bound to. */
function compile(matcher: Matcher, scope: Scope): Condition {
  const { kind, pattern, regex, nthChild, all = [], any, not, matches } = matcher
  const parts: Array<Condition> = []
  if (kind !== undefined) parts.push({ is: "kind", kind })
  if (pattern !== undefined) parts.push(patternOf(pattern))
  if (regex !== undefined) parts.push({ is: "regex", regex: regexOf(regex) })
  if (nthChild !== undefined) parts.push(positionOf(nthChild, scope))
  for (const part of all) parts.push(compile(part, scope))
  if (any) parts.push({ is: "any", of: any.map((option) => compile(option, scope)) })
  if (not) parts.push({ is: "not", of: compile(not, scope) })
  if (matches !== undefined) parts.push(reference(matches, scope))
  for (const name of ["inside", "has", "precedes", "follows"] as const)
    if (matcher[name]) parts.push(relation(name, matcher[name], scope))
  return parts.length === 1 ? (parts[0] as Condition) : { is: "all", of: parts }
}

export interface CompiledRule {
  readonly condition: Condition
  /** What the code bound to a metavariable must also match. */
  readonly constraints: ReadonlyArray<readonly [variable: string, condition: Condition]>
}

const compiledRules = new WeakMap<Util, CompiledRule>()

export function compileRule(rule: Util): CompiledRule {
  let compiled = compiledRules.get(rule)
  if (!compiled) {
    const scope: Scope = { args: {}, locals: rule.utils ?? {}, compiled: new Map() }
    const constraints = Object.entries(rule.constraints ?? {}).map(
      ([name, one]) => [name, compile(one, scope)] as const
    )
    compiledRules.set(rule, (compiled = { condition: compile(rule.rule, scope), constraints }))
  }
  return compiled
}
