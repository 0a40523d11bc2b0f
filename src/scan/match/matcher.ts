// Judges a rule on tree-sitter's tree, as ast-grep does. napi cannot do it for us: it has no way to ask the model, and it
// remembers nothing between nodes, so that a rule about a finding's function or siblings is quadratic there.
import { kind as kindId, type NapiConfig, type SgNode } from "@ast-grep/napi"
import { cached } from "../../core/cached.ts"
import type { Extent } from "../../core/edit.ts"
import type { CompiledRule, Condition, RelationCondition } from "../../rules/condition.ts"
import type { FileFacts } from "../../rules/questions.ts"
import { matchKinds } from "../prefilter/plan.ts"
import { ask } from "./ask.ts"
import { mentionsIn } from "./mentions.ts"
import { Branch, branchesAt, everyBranch, locate } from "./tree.ts"
import { patternVariables, variablesIn, variablesWithin } from "./variables.ts"

/** The characters below which a node is read again sooner than remembered. */
const SMALL_NODE = 200

export interface Found {
  readonly node: SgNode
  readonly bound: (variable: string) => SgNode | undefined
}

export type Search = (rule: CompiledRule) => Array<Found>

type Bindings = Readonly<Record<string, Branch>>
/** Gives the bindings that hold after a match, or undefined for none. */
type Test = (branch: Branch, bindings: Bindings) => Bindings | undefined
type Step = (branch: Branch) => Branch | undefined
type Answers = Map<Branch, Bindings | undefined>

const when =
  (holds: (branch: Branch) => boolean): Test =>
  (branch, bindings) =>
    holds(branch) ? bindings : undefined

function firstOf<A>(items: ReadonlyArray<A>, attempt: (item: A) => Bindings | undefined): Bindings | undefined {
  let result: Bindings | undefined
  for (let index = 0; !result && index < items.length; index++) result = attempt(items[index] as A)
  return result
}

const STEPS: Readonly<Record<string, Step>> = {
  inside: ({ parent }) => parent,
  precedes: ({ parent, index }) => parent?.children[index + 1],
  follows: ({ parent, index }) => parent?.children[index - 1]
}

export interface SearchOptions {
  readonly facts: FileFacts
  /** False for a file that does not parse. Its questions about nodes get the answers of their YAML. */
  readonly hasModel: boolean
  /** Where a condition may match. Undefined for anywhere. */
  readonly candidatesOf: (condition: Condition) => ReadonlyArray<Extent> | undefined
}

export function searchIn(root: SgNode, { facts, hasModel, candidatesOf }: SearchOptions): Search {
  const top = new Branch(root)
  // The tree's own text, which recovery may have changed. It starts at the first token.
  const text = " ".repeat(top.start) + root.text()
  const mentionsOf = mentionsIn(text)
  const textOf = ({ start, end }: Branch): string => text.slice(start, end)

  const placesOf = cached((condition: Condition) =>
    candidatesOf(condition)
      ?.map(({ end }) => end)
      .sort((a, b) => a - b)
  )

  function isSameCode(a: Branch, b: Branch): boolean {
    if (textOf(a) === textOf(b)) return true
    const [left, right] = a.kind === b.kind ? [a.children, b.children] : [[], []]
    return (
      left.length > 0 &&
      left.length === right.length &&
      left.every((child, index) => isSameCode(child, right[index] as Branch))
    )
  }

  function bind(name: string, branch: Branch | undefined, bindings: Bindings | undefined): Bindings | undefined {
    const earlier = bindings?.[name]
    const fits = bindings && branch && (!earlier || isSameCode(earlier, branch)) && branch.node.isNamed()
    return fits ? { ...bindings, [name]: branch } : undefined
  }

  function patternTest(pattern: unknown): Test {
    let matches: ReadonlyMap<number, SgNode> | undefined
    return (branch, bindings) => {
      matches ??= new Map(root.findAll({ rule: { pattern } } as NapiConfig).map((found) => [found.id(), found]))
      const match = matches.get(branch.node.id())
      const bindPart = (sofar: Bindings | undefined, name: string): Bindings | undefined => {
        const part = match?.getMatch(name)
        return part ? bind(name, locate(top, part), sofar) : sofar
      }
      return match && patternVariables(pattern).reduce(bindPart, bindings)
    }
  }

  /** The answers of a condition, kept apart by what its metavariables stand for. An answer holds only those. */
  function memory(condition: Condition): (bindings: Bindings) => { answers: Answers; own: Bindings } {
    const known = new Map<string, Answers>()
    return (bindings) => {
      const own = Object.entries(bindings).filter(([name]) => !hasModel || variablesIn(condition).includes(name))
      const key = own.map(([name, branch]) => `${name}\0${textOf(branch)}`).join("\0")
      const answers: Answers = known.get(key) ?? new Map()
      known.set(key, answers)
      return { answers, own: Object.fromEntries(own) }
    }
  }

  function remembered(condition: Condition, test: Test = testOf(condition)): Test {
    const recall = memory(condition)
    return (branch, bindings) => {
      if (branch.end - branch.start < SMALL_NODE) return test(branch, bindings)
      const { answers, own } = recall(bindings)
      if (!answers.has(branch)) answers.set(branch, test(branch, own))
      const answer = answers.get(branch)
      return answer && { ...answer, ...bindings }
    }
  }

  function stopTest({ stop }: RelationCondition): (branch: Branch) => boolean {
    if (typeof stop === "string") return () => stop === "neighbor"
    const test = remembered(stop)
    return (branch) => test(branch, {}) !== undefined
  }

  /** `inside`, `follows` and `precedes`. A walk that meets an earlier one ends as that did. */
  function along(step: Step, relation: RelationCondition): Test {
    const { field, stop } = relation
    const [target, stops, recall] = [remembered(relation.target), stopTest(relation), memory(relation)]
    const attempt = (from: Branch, to: Branch, bindings: Bindings): Bindings | undefined =>
      field === undefined || to.field(field) === from ? target(to, bindings) : undefined
    return (branch, bindings) => {
      let to = step(branch)
      if (stop === "neighbor" || !to) return to && attempt(branch, to, bindings)
      const { answers, own } = recall(bindings)
      const walked: Array<Branch> = []
      let answer: Bindings | undefined
      for (let from = branch; to; from = to, to = answer || stops(to) ? undefined : step(to)) {
        if (answers.has(from)) {
          answer = answers.get(from)
          break
        }
        walked.push(from)
        answer = attempt(from, to, own)
      }
      for (const from of walked) answers.set(from, answer)
      return answer && { ...answer, ...bindings }
    }
  }

  function hasTest(relation: RelationCondition): Test {
    const { field } = relation
    const [target, stops] = [testOf(relation.target), stopTest(relation)]
    const atOrBelow: Test = (branch, bindings) =>
      target(branch, bindings) ?? (stops(branch) ? undefined : below(branch, bindings))
    let sought: ReadonlyArray<string> | undefined
    /** Where the target could be, so that a search of a large node need not read it all. */
    const placesFor = (bindings: Bindings): ReadonlyArray<number> | undefined => {
      const known = (sought ??= variablesWithin(relation)).map((name) => bindings[name]).find(Boolean)
      return known ? mentionsOf(textOf(known)) : relation.stop === "neighbor" ? undefined : placesOf(relation.target)
    }
    const below = remembered(relation, (branch, bindings) => {
      const places = branch.end - branch.start < SMALL_NODE ? undefined : placesFor(bindings)
      return firstOf(places ? branch.childrenHolding(places) : branch.children, (child) => atOrBelow(child, bindings))
    })
    if (field === undefined) return below
    return remembered(relation, (branch, bindings) => {
      const child = branch.field(field)
      return child && atOrBelow(child, bindings)
    })
  }

  function positionTest({ position, reverse, among }: Extract<Condition, { is: "position" }>): Test {
    const counts = (branch: Branch): boolean => branch.node.isNamed() && testOf(among)(branch, {}) !== undefined
    if (position === "n") return when(counts)
    const chosen = new Map<Branch | undefined, Branch | undefined>()
    return when((branch) => {
      const { parent } = branch
      if (parent && !chosen.has(parent))
        chosen.set(parent, parent.children.filter(counts).at(reverse ? -position : position - 1))
      return chosen.get(parent) === branch
    })
  }

  function compile(condition: Condition): Test {
    switch (condition.is) {
      case "kind":
        return (branch, bindings) => (branch.kind === condition.kind ? bindings : undefined)
      case "regex":
        return when((branch) => condition.regex.test(textOf(branch)))
      case "variable":
        return (branch, bindings) => bind(condition.name, branch, bindings)
      case "pattern":
        return patternTest(condition.pattern)
      case "position":
        return positionTest(condition)
      case "all": {
        const parts = condition.of.map(testOf)
        return (branch, bindings) => {
          let result: Bindings | undefined = bindings
          for (let index = 0; result && index < parts.length; index++) result = parts[index]?.(branch, result)
          return result
        }
      }
      case "any": {
        const options = condition.of.map(testOf)
        return (branch, bindings) => firstOf(options, (test) => test(branch, bindings))
      }
      case "not": {
        const excluded = testOf(condition.of)
        return (branch, bindings) => (excluded(branch, bindings) ? undefined : bindings)
      }
      case "util":
        return (branch, bindings) => testOf(condition.body())(branch, bindings)
      case "question":
        if (hasModel || condition.question.of === "file")
          return when((branch) => ask(condition.question, branch, facts, condition.args))
        return when((branch) => testOf(condition.body())(branch, {}) !== undefined)
      case "has":
        return hasTest(condition)
      default:
        return along(STEPS[condition.is] as Step, condition)
    }
  }

  const testOf = cached(compile)

  const ofKind = cached((kind: string): Array<Branch> => {
    const id = kindId(facts.language, kind)
    return id === 0 ? [] : root.findAll(id).flatMap((node) => locate(top, node) ?? [])
  })

  function branchesFor(condition: Condition): ReadonlyArray<Branch> {
    const candidates = candidatesOf(condition)?.flatMap((extent) => branchesAt(top, extent))
    return candidates ?? matchKinds(condition)?.flatMap(ofKind) ?? everyBranch(top)
  }

  return ({ condition, constraints }) => {
    const test = testOf(condition)
    const constrain = (
      bindings: Bindings | undefined,
      [name, constraint]: (typeof constraints)[number]
    ): Bindings | undefined => (bindings?.[name] ? testOf(constraint)(bindings[name], bindings) : bindings)
    return [...new Set(branchesFor(condition))].flatMap((branch): Array<Found> => {
      const bindings = constraints.reduce(constrain, test(branch, {}))
      return bindings ? [{ node: branch.node, bound: (variable) => bindings[variable]?.node }] : []
    })
  }
}
