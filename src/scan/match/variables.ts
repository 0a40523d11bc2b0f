import type { Condition } from "../../rules/condition.ts"

function partsOf(condition: Condition): ReadonlyArray<Condition> {
  if ("target" in condition)
    return typeof condition.stop === "object" ? [condition.target, condition.stop] : [condition.target]
  if ("of" in condition) return [condition.of].flat()
  return condition.is === "util" ? [condition.body()] : []
}

export const patternVariables = (pattern: unknown): Array<string> =>
  Array.from(JSON.stringify(pattern).matchAll(/(?<!\$)\$([A-Z][A-Z_]*)/g), ([, name]) => name as string)

const known = new WeakMap<Condition, ReadonlyArray<string>>()

/** Every metavariable that the answer of a condition can depend on. Those of a question's YAML are its own affair. */
export function variablesIn(condition: Condition): ReadonlyArray<string> {
  let variables = known.get(condition)
  if (!variables) {
    const parts = new Set([condition])
    for (const part of parts) for (const inner of partsOf(part)) parts.add(inner)
    const names = [...parts].flatMap((part) =>
      part.is === "variable" ? [part.name] : part.is === "pattern" ? patternVariables(part.pattern) : []
    )
    known.set(condition, (variables = [...new Set(names)]))
  }
  return variables
}

/** The metavariables whose code is sure to stand within any node that matches. */
export function variablesWithin(condition: Condition, open: ReadonlyArray<Condition> = []): Array<string> {
  const within = (part: Condition): Array<string> => variablesWithin(part, [...open, condition])
  if (open.includes(condition)) return []
  if (condition.is === "variable") return [condition.name]
  if (condition.is === "has") return within(condition.target)
  if (condition.is === "util") return within(condition.body())
  if (condition.is === "all") return condition.of.flatMap(within)
  const [first = [], ...rest] = condition.is === "any" ? condition.of.map(within) : []
  return first.filter((name) => rest.every((names) => names.includes(name)))
}
