// What can be told of a compiled rule without running it.
import type { Matcher, Relation } from "../../rules/definition.ts"
import { ANYTHING, type Compiled } from "../../rules/specialise.ts"

type Utils = Compiled["utils"]

/** The metavariable that a pattern consists of. Our rules use none inside a longer pattern. */
export const variableOf = ({ pattern }: Matcher): string | undefined => /^\$([A-Z][A-Z_]*)$/.exec(String(pattern))?.[1]

/** Every metavariable that the answer of a matcher can depend on. */
export function variablesIn(matcher: Matcher, utils: Utils): Array<string> {
  const parts = new Set<Relation>([matcher])
  for (const { all = [], any = [], not, inside, has, follows, precedes, stopBy, matches } of parts) {
    for (const part of [...all, ...any, not, inside, has, follows, precedes, stopBy, utils[String(matches)]]) {
      if (typeof part === "object") parts.add(part)
    }
  }
  return [...new Set([...parts].flatMap((part) => variableOf(part) ?? []))]
}

/** The metavariables whose code is sure to stand within any node that matches. */
export function variablesWithin(matcher: Matcher | undefined, utils: Utils): Array<string> {
  if (!matcher) return []
  const { all = [], any = [], has, matches } = matcher
  const { [String(matches)]: util, ...others } = utils
  const [first = [], ...rest] = any.map((option) => variablesWithin(option, utils))
  return [
    variableOf(matcher) ?? [],
    ...[...all, has].map((part) => variablesWithin(part, utils)),
    variablesWithin(util, others),
    first.filter((name) => rest.every((names) => names.includes(name)))
  ].flat()
}

function loosened(matcher: Matcher): Matcher {
  const { kind, regex, pattern, matches, all, any, has } = matcher
  const kept = Object.entries({
    kind,
    regex,
    matches,
    pattern: variableOf(matcher) ? undefined : pattern,
    all: all?.map(loosened),
    any: any?.map(loosened),
    has: has?.field !== undefined && has.stopBy === undefined ? { ...loosened(has), field: has.field } : undefined
  }).filter(([, value]) => value !== undefined)
  return kept.length > 0 ? Object.fromEntries(kept) : ANYTHING
}

/** A rule that matches all that this one does, and looks at nothing but a node and its fields. */
export const roughly = ({ rule, utils }: Compiled): Compiled => ({
  rule: loosened(rule),
  utils: Object.fromEntries(Object.entries(utils).map(([id, util]) => [id, loosened(util)]))
})
