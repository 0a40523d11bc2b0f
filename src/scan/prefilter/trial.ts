// Tries a rule on one node of oxc's tree, with "maybe" for all that only tree-sitter can tell.
import { cached } from "../../core/cached.ts"
import type { Condition, RelationCondition } from "../../rules/condition.ts"
import type { FileFacts } from "../../rules/questions.ts"
import { keyOf, type Node } from "../../syntax/ast.ts"
import {
  fieldOf,
  isSureChild,
  kindsOf,
  LISTED_KINDS,
  listedChildren,
  OTHER,
  otherChildOf,
  parentOf,
  SUBJECT_KINDS,
  TOKEN,
  type View
} from "./view.ts"

const [NO, MAYBE, YES] = [0, 1, 2]

interface Trial {
  readonly facts: FileFacts
  readonly text: string
  /** The steps left for one candidate, past which it is a "maybe". */
  steps: number
}

type Kinds = ReadonlyArray<string>
type Test = (view: View, trial: Trial) => number

const STEPS_PER_CANDIDATE = 400

/** A rough order, so that what is dear is asked only of the nodes that all else lets through. */
function costOf(condition: Condition): number {
  if (!costs.has(condition)) costs.set(condition, 1).set(condition, estimate(condition))
  return costs.get(condition) as number
}

const costs = new WeakMap<Condition, number>()

function estimate(condition: Condition): number {
  switch (condition.is) {
    case "all":
      return Math.min(...condition.of.map(costOf), 100) + condition.of.length
    case "any":
      return condition.of.reduce((sum, part) => sum + costOf(part), 0)
    // An exception seldom applies, so one that costs anything goes last.
    case "not":
      return costOf(condition.of) === 0 ? 1 : costOf(condition.of) + 1000
    case "util":
      return costOf(condition.body())
    case "question":
      return { file: 0, function: 4, name: 10, "import-or-name": 10, place: 30, expression: 60 }[condition.question.of]
    // It never says YES, and most often it is what the node was listed by.
    case "inside":
      return 500
    case "has":
      return costOf(condition.target) + (condition.stop !== "neighbor" ? 40 : condition.field === undefined ? 6 : 1)
    case "kind":
      return 0
    default:
      return 2
  }
}

function textOf(view: View, { text }: Trial): string | undefined {
  if (view.type === "Virtual") return view.text
  if (view.type === "Identifier") return view.name
  if (view.type === "Property" && view.shorthand) return keyOf(view.key, false)
  return hasSameText(view.type) ? text.slice(view.start, view.end) : undefined
}

const hasSameText = cached((type: string) =>
  /^(?:ExpressionStatement|VariableDeclaration|TSTypeAnnotation)$|(?:Expression|Literal)$/.test(type)
)

function hasKind(kinds: Kinds, kind: string): number {
  if (kinds === TOKEN) return !LISTED_KINDS.has(kind) || kind.endsWith("identifier") ? MAYBE : NO
  if (kinds.length === 0) return LISTED_KINDS.has(kind) ? NO : MAYBE
  return !kinds.includes(kind) ? NO : kinds.length === 1 ? YES : MAYBE
}

/** The function of a method is the node that the model knows. */
export const subjectOf = (node: Node): Node =>
  node.type === "MethodDefinition" || node.type === "Property" ? node.value : node

function questionTest({ question, args }: Extract<Condition, { is: "question" }>, kinds: Kinds): Test | number {
  if (question.of === "file") return (_, { facts }) => (question.ask(facts, args) ? YES : NO)
  const subjects = SUBJECT_KINDS[question.of]
  if (subjects && !kinds.some((kind) => subjects.has(kind))) return NO
  return (view, { facts }) => {
    if (view.type === "Virtual") return subjects ? NO : MAYBE
    return question.ask(subjects ? subjectOf(view) : view, facts, args) ? YES : NO
  }
}

function stopTest({ stop }: RelationCondition): Test {
  return typeof stop === "object" ? testOf(stop) : () => (stop === "neighbor" ? YES : NO)
}

function hasTest(relation: RelationCondition): Test {
  const [target, stops, { field }] = [testOf(relation.target), stopTest(relation), relation]
  const atOrBelow: Test = (view, trial) => {
    const found = target(view, trial)
    return found !== NO || stops(view, trial) === YES ? found : Math.min(below(view, trial), MAYBE)
  }
  const below: Test = (view, trial) => {
    const children = --trial.steps > 0 ? listedChildren(view) : undefined
    if (!children || children.length > STEPS_PER_CANDIDATE) return MAYBE
    for (const child of children) {
      const found = atOrBelow(child, trial)
      if (found !== NO) return isSureChild(child, view) ? found : MAYBE
    }
    const other = otherChildOf(view)
    return other ? Math.min(target(other, trial), MAYBE) : NO
  }
  if (field === undefined) return below
  return (view, trial) => {
    const child = fieldOf(view, field)
    return child === undefined ? MAYBE : child === null ? NO : atOrBelow(child, trial)
  }
}

function insideTest(relation: RelationCondition): Test {
  const [target, stops, { field }] = [testOf(relation.target), stopTest(relation), relation]
  function mayBeField(parent: View, child: View): boolean {
    const held = field === undefined || child.type === "Virtual" ? undefined : fieldOf(parent, field)
    return held === undefined || held === child || held?.type === "Virtual"
  }
  return (view, trial) => {
    for (let child = view, parent = parentOf(view); parent; child = parent, parent = parentOf(parent)) {
      if (parent === OTHER || --trial.steps < 0) return MAYBE
      if (mayBeField(parent, child) && target(parent, trial) !== NO) return MAYBE
      // A parent of a kind that is not listed may be one of oxc's own, which tree-sitter does not have.
      if (kindsOf(parent).length > 0 && stops(parent, trial) === YES) break
    }
    return Math.min(target(OTHER, trial), MAYBE)
  }
}

/** Only the place of an argument is known. */
function positionTest({ position, reverse, among }: Extract<Condition, { is: "position" }>): Test {
  const counts = testOf(among)
  return (view, trial) => {
    const list = position === "n" ? undefined : parentOf(view)
    const siblings = list?.type === "Virtual" && list.kind === "arguments" ? listedChildren(list) : undefined
    const isCounted =
      siblings?.length && siblings.length < STEPS_PER_CANDIDATE && siblings.every((one) => counts(one, trial) === YES)
    if (!isCounted || position === "n") return MAYBE
    return siblings.at(reverse ? -position : position - 1) === view ? MAYBE : NO
  }
}

/** `all` stops at NO and `any` at YES. Otherwise each gives the answer that is nearest to that. */
function combined(parts: ReadonlyArray<Test | number>, decisive: number): Test | number {
  const nearest = decisive === NO ? Math.min : Math.max
  const known = nearest(YES - decisive, ...parts.filter((part) => typeof part === "number"))
  const open = parts.filter((part) => typeof part === "function")
  if (known === decisive || open.length === 0) return known
  if (known !== MAYBE && open.length === 1) return open[0] as Test
  return (view, trial) => {
    let answer = known
    for (let at = 0; at < open.length; at++) {
      const part = (open[at] as Test)(view, trial)
      if (part === decisive) return part
      if (part === MAYBE) answer = MAYBE
    }
    return answer
  }
}

const relationTest = cached((relation: RelationCondition) => (relation.is === "has" ? hasTest : insideTest)(relation))

/** What is left to try of a condition on a node of these kinds, or the answer where the kinds decide it. */
function narrowed(condition: Condition, kinds: Kinds): Test | number {
  switch (condition.is) {
    case "kind":
      return hasKind(kinds, condition.kind)
    case "regex":
      return (view, trial) => {
        const text = textOf(view, trial)
        return text === undefined ? MAYBE : condition.regex.test(text) ? YES : NO
      }
    case "all": {
      const parts: Array<Test | number> = []
      for (const part of condition.of.toSorted((a, b) => costOf(a) - costOf(b)))
        if (parts.at(-1) !== NO) parts.push(narrowed(part, kinds))
      return combined(parts, NO)
    }
    case "any":
      return combined(
        condition.of.map((part) => narrowed(part, kinds)),
        YES
      )
    case "not": {
      const test = narrowed(condition.of, kinds)
      return typeof test === "number" ? YES - test : (view, trial) => YES - test(view, trial)
    }
    case "util":
      return narrowed(condition.body(), kinds)
    case "question":
      return questionTest(condition, kinds)
    case "has":
    case "inside":
      return relationTest(condition)
    case "position":
      return positionTest(condition)
    default:
      return MAYBE
  }
}

const testOf = cached((condition: Condition): Test => {
  const testFor = cached((kinds: Kinds) => narrowed(condition, kinds))
  let lastKinds: Kinds | undefined
  let lastTest: Test | number = NO
  return (view, trial) => {
    const kinds = kindsOf(view)
    if (kinds !== lastKinds) {
      lastTest = testFor(kinds)
      lastKinds = kinds
    }
    const test = lastTest
    return typeof test === "number" ? test : test(view, trial)
  }
})

/** Whether a condition may hold for a node. */
export function mayMatch(condition: Condition, facts: FileFacts, text: string): (view: View) => boolean {
  const [test, trial]: [Test, Trial] = [testOf(condition), { facts, text, steps: 0 }]
  return (view) => {
    trial.steps = STEPS_PER_CANDIDATE
    return test(view, trial) !== NO
  }
}
