// ast-grep remembers nothing between nodes: a rule that asks about a finding's function, its siblings or a declaration
// reads them again for each finding, which is quadratic. So in a large file napi only finds the candidates, and the same
// compiled rule is judged here, with each answer kept. test/rules/large-files.test.ts holds the two to the same findings.
import type { NapiConfig, Range, SgNode } from "@ast-grep/napi"
import type { Matcher, Relation } from "../../rules/definition.ts"
import { ANYTHING, type Compiled } from "../../rules/specialise.ts"
import type { Outline } from "../../syntax/outline.ts"
import { roughly, variableOf, variablesIn, variablesWithin } from "./matchers.ts"
import { type Branch, branchOf, childrenMentioning, childrenOf, fieldOf, locate, rangeKey } from "./tree.ts"

/** The characters from which any file is large. */
export const LARGE_FILE = 100_000
/** From this many characters, a file is large if it has long lists or deep nests, which are what napi reads again and again. */
const CROWDED_FILE = 16_000
const [MAX_BREADTH, MAX_NESTING] = [1500, 150]

/** On other files napi alone is twice as quick for real code, and takes a few seconds at worst. */
export const isLarge = ({ length }: string, outline: Outline | undefined): boolean =>
  length >= LARGE_FILE || (length >= CROWDED_FILE && (!outline || outline.breadth > MAX_BREADTH || outline.depth > MAX_NESTING))

/** The characters below which a node is read again sooner than remembered. */
const SMALL_NODE = 200
const FEW_CHILDREN = 16

export interface Found {
  readonly node: SgNode
  readonly bound: (variable: string) => SgNode | null | undefined
}

type Bindings = Readonly<Record<string, Branch>>
/** Gives the bindings that hold after a match, or undefined for none. */
type Test = (branch: Branch, bindings: Bindings) => Bindings | undefined
type Step = (branch: Branch) => Branch | undefined
type Position = number | "n" | { readonly position: number | "n"; readonly reverse?: boolean; readonly ofRule?: Matcher }

const when = (holds: (branch: Branch) => boolean): Test => (branch, bindings) => (holds(branch) ? bindings : undefined)

const allOf = (tests: ReadonlyArray<Test>): Test => (branch, bindings) => {
  let result: Bindings | undefined = bindings
  for (let index = 0; result && index < tests.length; index++) result = tests[index]?.(branch, result)
  return result
}

function firstOf<A>(items: ReadonlyArray<A>, attempt: (item: A) => Bindings | undefined): Bindings | undefined {
  let result: Bindings | undefined
  for (let index = 0; !result && index < items.length; index++) result = attempt(items[index] as A)
  return result
}

const toParent: Step = ({ parent }) => parent
const toSibling = (by: number): Step => ({ parent, index }) => parent?.children?.[index + by]

const regexOf = (source: string): RegExp => new RegExp(source.replace(/^\(\?i\)/, ""), source.startsWith("(?i)") ? "i" : "")

/** Gives what `root.findAll` would for each rule, in time that is linear in the file. */
export function largeFileSearch(root: SgNode): (rule: Compiled) => Array<Found> {
  const top = branchOf(root)
  // The tree's own text, which mending may have changed. It starts at the first token.
  const text = " ".repeat(top.start) + root.text()
  const mentioning = childrenMentioning(text)
  const textOf = ({ start, end }: Branch): string => text.slice(start, end)

  function isSameCode(a: Branch, b: Branch): boolean {
    if (textOf(a) === textOf(b)) return true
    const [left, right] = a.kind === b.kind ? [childrenOf(a), childrenOf(b)] : [[], []]
    return left.length > 0 && left.length === right.length && left.every((child, index) => isSameCode(child, right[index] as Branch))
  }

  function patternTest(matcher: Matcher): Test {
    const variable = variableOf(matcher)
    if (variable === undefined) {
      if (matcher.pattern === ANYTHING.pattern) return when(() => true)
      let ids: ReadonlySet<number> | undefined
      return when(({ node }) => (ids ??= new Set(root.findAll(String(matcher.pattern)).map((found) => found.id()))).has(node.id()))
    }
    return (branch, bindings) => {
      const earlier = bindings[variable]
      return (!earlier || isSameCode(earlier, branch)) && branch.node.isNamed() ? { ...bindings, [variable]: branch } : undefined
    }
  }

  return (compiled) => {
    const { utils } = compiled
    const utilTests = new Map<string, Test>()

    /** The answers of a matcher, kept apart by what its metavariables stand for. An answer holds only those. */
    function memory(matcher: Matcher): (bindings: Bindings) => { answers: Map<Branch, Bindings | undefined>; own: Bindings } {
      const variables = variablesIn(matcher, utils)
      const known = new Map<string, Map<Branch, Bindings | undefined>>()
      return (bindings) => {
        const own = Object.entries(bindings).filter(([name]) => variables.includes(name))
        const key = own.map(([name, branch]) => `${name}\0${textOf(branch)}`).join("\0")
        const answers = known.get(key) ?? new Map<Branch, Bindings | undefined>()
        known.set(key, answers)
        return { answers, own: Object.fromEntries(own) }
      }
    }

    function remembered(matcher: Matcher, test: Test = testOf(matcher)): Test {
      const recall = memory(matcher)
      return (branch, bindings) => {
        if (branch.end - branch.start < SMALL_NODE) return test(branch, bindings)
        const { answers, own } = recall(bindings)
        if (!answers.has(branch)) answers.set(branch, test(branch, own))
        const answer = answers.get(branch)
        return answer && { ...answer, ...bindings }
      }
    }

    function stopTest({ stopBy = "neighbor" }: Relation): (branch: Branch) => boolean {
      if (typeof stopBy === "string") return () => stopBy === "neighbor"
      const test = remembered(stopBy)
      return (branch) => test(branch, {}) !== undefined
    }

    /** `inside`, `follows` and `precedes`. A walk that meets an earlier one ends as that did. */
    function along(step: Step, relation: Relation): Test {
      const { field, stopBy } = relation
      const [target, stops, recall] = [remembered(relation), stopTest(relation), memory(relation)]
      const attempt = (from: Branch, to: Branch, bindings: Bindings): Bindings | undefined =>
        field === undefined || to.node.field(field)?.id() === from.node.id() ? target(to, bindings) : undefined
      return (branch, bindings) => {
        let to = step(branch)
        if (stopBy === undefined || !to) return to && attempt(branch, to, bindings)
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

    function hasTest(relation: Relation): Test {
      const { field } = relation
      const [target, stops, sought] = [testOf(relation), stopTest(relation), variablesWithin(relation, utils)]
      const atOrBelow: Test = (branch, bindings) => target(branch, bindings) ?? (stops(branch) ? undefined : below(branch, bindings))
      const below = remembered(relation, (branch, bindings) => {
        const known = childrenOf(branch).length > FEW_CHILDREN ? sought.map((name) => bindings[name]).find(Boolean) : undefined
        return firstOf(known ? mentioning(branch, textOf(known)) : childrenOf(branch), (child) => atOrBelow(child, bindings))
      })
      if (field === undefined) return below
      return remembered(relation, (branch, bindings) => {
        const child = fieldOf(branch, field)
        return child && atOrBelow(child, bindings)
      })
    }

    function positionTest(given: Position): Test {
      const { position, reverse, ofRule } = typeof given === "object" ? given : { position: given }
      const counts = allOf([when(({ node }) => node.isNamed()), testOf(ofRule ?? {})])
      if (position === "n") return counts
      const chosen = new Map<Branch | undefined, Branch | undefined>()
      return when((branch) => {
        const { parent } = branch
        if (parent && !chosen.has(parent)) {
          chosen.set(parent, childrenOf(parent).filter((child) => counts(child, {})).at(reverse ? -position : position - 1))
        }
        return chosen.get(parent) === branch
      })
    }

    function anyTest(options: ReadonlyArray<Matcher>): Test {
      // The scopes that shadow a name can be thousands.
      const ranges = new Set(options.flatMap(({ range }) => (range ? [rangeKey(range as Range)] : [])))
      const tests = options.filter(({ range }) => !range).map(testOf)
      if (ranges.size > 0) tests.push(when(({ node }) => ranges.has(rangeKey(node.range()))))
      return (branch, bindings) => firstOf(tests, (test) => test(branch, bindings))
    }

    /** Compiled at its first use, since a util can refer to itself. */
    const utilTest = (id: string): Test => (branch, bindings) =>
      (utilTests.has(id) ? utilTests : utilTests.set(id, testOf(utils[id] as Matcher))).get(id)?.(branch, bindings)

    /** The parts come in ast-grep's order, which decides what a metavariable is bound to. */
    function testOf(matcher: Matcher): Test {
      const { pattern, kind, regex, nthChild, range, all, any, not, matches, inside, has, precedes, follows } = matcher
      const [expression, excluded] = [regex === undefined ? undefined : regexOf(regex), not && testOf(not)]
      const tests = [
        kind !== undefined && when((branch) => branch.kind === kind),
        pattern !== undefined && patternTest(matcher),
        expression && when((branch) => expression.test(textOf(branch))),
        nthChild !== undefined && positionTest(nthChild as Position),
        range !== undefined && anyTest([{ range }]),
        ...(all ?? []).map(testOf),
        any && anyTest(any),
        excluded && (((branch, bindings) => (excluded(branch, bindings) ? undefined : bindings)) satisfies Test),
        typeof matches === "string" && utilTest(matches),
        inside && along(toParent, inside),
        has && hasTest(has),
        precedes && along(toSibling(1), precedes),
        follows && along(toSibling(-1), follows)
      ].filter((test) => typeof test === "function")
      return tests.length === 1 ? (tests[0] as Test) : allOf(tests)
    }

    const test = testOf(compiled.rule)
    return root.findAll(roughly(compiled) as NapiConfig).flatMap((node): Array<Found> => {
      const branch = locate(top, node)
      const bindings = branch && test(branch, {})
      return bindings ? [{ node, bound: (variable) => bindings[variable]?.node }] : []
    })
  }
}
