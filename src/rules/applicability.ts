import { globTest, type PathTest } from "../project/globs.ts"
import type { Role } from "../project/roles.ts"
import type { EffectName } from "../syntax/effect-names.ts"
import type { Outline } from "../syntax/outline.ts"
import type { Rule } from "./definition.ts"

function perRule<A>(compute: (rule: Rule) => A): (rule: Rule) => A {
  const known = new Map<Rule, A>()
  return (rule) => {
    if (!known.has(rule)) known.set(rule, compute(rule))
    return known.get(rule) as A
  }
}

const pathTestOf = perRule(({ metadata: { only, except } }): PathTest => {
  const [isIncluded, isExcluded] = [only && globTest(only), except && globTest(except)]
  return (file) => (isIncluded?.(file) ?? true) && !isExcluded?.(file)
})

const triggerOf = perRule(({ metadata: { trigger } }) => (trigger === undefined ? undefined : new RegExp(trigger)))

/** Whether a rule runs on a file of this role, at this path below the project's root. */
export const appliesTo = (rule: Rule, role: Role, path: string): boolean => rule.metadata.roles.includes(role) && pathTestOf(rule)(path)

/** The modules that rules/utils' `builds-effect` knows to make an Effect, and the one loose function that can. */
const MAKES_EFFECTS = /^(?:Effect|Console|\w*Ref|Queue|PubSub|Deferred|Fiber|Scope|Stream|pipe)$/

/** Whether the file has the kind of statement that a rule is about. */
export function hasStatementFor({ metadata: { statement } }: Rule, outline: Outline | undefined, names: ReadonlyArray<EffectName>): boolean {
  const words = statement && outline?.statements[statement]
  const makesEffects = ({ path }: EffectName): boolean => path.length === 0 || path.some((part) => MAKES_EFFECTS.test(part))
  return !words || words.has("pipe") || names.some((name) => words.has(name.local) && makesEffects(name))
}

/** A trigger spells Effect's modules by their usual names, so it says nothing of a file that calls one of them otherwise. */
export function isTriggered(rule: Rule, text: string, names: ReadonlyArray<EffectName>): boolean {
  const trigger = triggerOf(rule)
  if (!trigger || trigger.test(text)) return true
  return names.some(({ local, path }) => path[0] !== undefined && path.join(".") !== local && trigger.source.includes(path[0]))
}
