// The quickest way to list the nodes at which a condition could hold, worked out once for all files.
import { cached } from "../../core/cached.ts"
import type { Condition, RelationCondition } from "../../rules/condition.ts"
import type { Node } from "../../syntax/ast.ts"
import { type IndexedFile, membersNamed, namesPassing } from "./indexes.ts"
import { mayMatch } from "./trial.ts"
import {
  fieldOf,
  LISTED_KINDS,
  listedChildren,
  parentOf,
  SUBJECT_KINDS,
  typesWithKind,
  type View,
  viewsOf
} from "./view.ts"

/** The kinds that a match can have. Undefined for any. */
export function matchKinds(
  condition: Condition,
  open: ReadonlyArray<Condition> = []
): ReadonlyArray<string> | undefined {
  if (open.includes(condition)) return []
  if (condition.is === "kind") return [condition.kind]
  if (condition.is === "util") return matchKinds(condition.body(), [...open, condition])
  if (condition.is === "question")
    return SUBJECT_KINDS[condition.question.of] && [...(SUBJECT_KINDS[condition.question.of] ?? [])]
  if (condition.is !== "all" && condition.is !== "any") return undefined
  const parts = condition.of.map((part) => matchKinds(part, open))
  if (condition.is === "any") return parts.includes(undefined) ? undefined : parts.flatMap((kinds) => kinds ?? [])
  return parts.reduce(
    (shared, kinds) => (shared && kinds ? shared.filter((kind) => kinds.includes(kind)) : (shared ?? kinds)),
    undefined
  )
}

interface Plan {
  /** About how many nodes it lists, in a file of a thousand lines. */
  readonly size: number
  readonly list: (file: IndexedFile) => ReadonlyArray<View>
}

const COMMON_TYPES: Readonly<Record<string, number>> = {
  Identifier: 2000,
  Literal: 400,
  MemberExpression: 400,
  CallExpression: 300,
  Property: 300,
  Parameter: 120,
  ExpressionStatement: 100,
  VariableDeclarator: 100,
  ArrowFunctionExpression: 80
}

const sum = (sizes: ReadonlyArray<number>): number => sizes.reduce((total, size) => total + size, 0)

function joined(lists: ReadonlyArray<ReadonlyArray<View>>): ReadonlyArray<View> {
  const filled = lists.filter(({ length }) => length > 0)
  return filled.length > 1 ? ([] as Array<View>).concat(...filled) : (filled[0] ?? [])
}

function byKinds(condition: Condition): Plan | undefined {
  const found = matchKinds(condition)?.map(typesWithKind)
  if (!found?.every(({ length }) => length > 0)) return undefined
  const types = [...new Set(found.flat())]
  return {
    size: sum(types.map((type) => COMMON_TYPES[type] ?? 10)),
    list: ({ facts }) => joined(types.map((type) => viewsOf(facts.model, type)))
  }
}

/** An identifier with one spelling. */
function byWord(parts: ReadonlyArray<Condition>): Plan | undefined {
  const word = parts.map((part) => part.is === "regex" && /^\^(\w+)\$$/.exec(part.regex.source)?.[1]).find(Boolean)
  const isIdentifier = parts.some((part) => part.is === "kind" && part.kind.endsWith("identifier"))
  return word && isIdentifier ? { size: 5, list: ({ facts }) => facts.model.words().get(word) ?? [] } : undefined
}

function fromAbove({ target, field }: RelationCondition): Plan | undefined {
  const plan = planOf(target)
  function childrenOf(parent: View): ReadonlyArray<View> {
    const child = field === undefined ? undefined : fieldOf(parent, field)
    return child === undefined ? (listedChildren(parent) ?? []) : child ? [child] : []
  }
  return plan && { size: plan.size * 2, list: (file) => passing(target, plan, file).flatMap(childrenOf) }
}

const inlined = (condition: Condition): Condition => (condition.is === "util" ? inlined(condition.body()) : condition)

/** The fields whose node has the same parent in both trees. */
const SURE_FIELDS = ["function", "constructor", "object", "arguments"]

function fromBelow({ target, field = "" }: RelationCondition): Plan | undefined {
  const name = field === "property" ? inlined(target) : undefined
  if (name?.is === "regex") return { size: 5, list: membersNamed(name.regex) }
  const plan = SURE_FIELDS.includes(field) ? planOf(target) : undefined
  return plan && { size: plan.size, list: (file) => plan.list(file).flatMap((child) => parentOf(child as Node) ?? []) }
}

const smallest = (plans: ReadonlyArray<Plan | undefined>): Plan | undefined =>
  plans.reduce((best, plan) => (best && (!plan || best.size <= plan.size) ? best : plan), undefined)

/** A plan that lists nothing in a file which fails one of the questions about the whole file. */
function guarded(plan: Plan | undefined, parts: ReadonlyArray<Condition>): Plan | undefined {
  const guards = parts.flatMap((part) =>
    part.is === "question" && part.question.of === "file" ? [{ ask: part.question.ask, args: part.args }] : []
  )
  if (!plan || guards.length === 0) return plan
  return { ...plan, list: (file) => (guards.every(({ ask, args }) => ask(file.facts, args)) ? plan.list(file) : []) }
}

/** A util that refers to itself has no plan where it does so, and so goes by what else is said of that node. */
function remembered(make: (condition: Condition) => Plan | undefined): (condition: Condition) => Plan | undefined {
  const plans = new WeakMap<Condition, Plan | undefined>()
  return (condition) => {
    if (!plans.has(condition)) plans.set(condition, undefined).set(condition, make(condition))
    return plans.get(condition)
  }
}

/** It lists every match that is of a listed kind. */
const planOfPart = remembered((condition): Plan | undefined => {
  switch (condition.is) {
    case "util":
      return planOfPart(condition.body())
    case "question":
      return condition.question.of === "name" ? { size: 5, list: namesPassing(condition) } : byKinds(condition)
    case "inside":
      return condition.stop === "neighbor" ? fromAbove(condition) : undefined
    case "has":
      return condition.stop === "neighbor" ? fromBelow(condition) : undefined
    case "all":
      return guarded(
        smallest([byKinds(condition), byWord(condition.of), ...condition.of.map(planOfPart)]),
        condition.of
      )
    case "any": {
      const plans = condition.of.flatMap((part) => planOfPart(part) ?? [])
      const list: Plan["list"] = (file) => joined(plans.map((plan) => plan.list(file)))
      const each = plans.length === condition.of.length ? { size: sum(plans.map(({ size }) => size)), list } : undefined
      return smallest([byKinds(condition), each])
    }
    default:
      return byKinds(condition)
  }
})

const isListed = cached((condition: Condition) => matchKinds(condition)?.every((kind) => LISTED_KINDS.has(kind)))

const planOf = (condition: Condition): Plan | undefined => (isListed(condition) ? planOfPart(condition) : undefined)

function passing(condition: Condition, plan: Plan, file: IndexedFile): ReadonlyArray<View> {
  const listed = plan.list(file)
  return listed.length === 0 ? listed : listed.filter(mayMatch(condition, file.facts, file.text))
}

/** The nodes of a file at which a condition may hold. Undefined when a match may be of a kind that the view does not list. */
export function viewsThatMayMatch(condition: Condition, file: IndexedFile): ReadonlyArray<View> | undefined {
  const plan = planOf(condition)
  return plan && passing(condition, plan, file)
}
