// Most rules start from a name. A file's names are listed once, and each distinct one is judged once in a whole run.
import { cached, once } from "../../core/cached.ts"
import type { Condition } from "../../rules/condition.ts"
import type { FileFacts } from "../../rules/questions.ts"
import { mentionsIn } from "../../semantic/mentions.ts"
import type { Node } from "../../syntax/ast.ts"

interface Group {
  readonly nodes: ReadonlyArray<Node>
  /** By the number of a test: whether it holds for this name. */
  readonly verdicts: Array<boolean | undefined>
}

export interface IndexedFile {
  readonly facts: FileFacts
  readonly text: string
  readonly names: () => ReadonlyArray<Group>
  readonly members: () => ReadonlyArray<Group>
}

const MOST_KEYS = 50_000
const verdictsByKey = new Map<string, Group["verdicts"]>()
let tests = 0

function groupOf(key: string, nodes: ReadonlyArray<Node>): Group {
  let verdicts = verdictsByKey.get(key)
  if (!verdicts) {
    if (verdictsByKey.size >= MOST_KEYS) verdictsByKey.clear()
    // A slice of a string would keep its whole file alive.
    verdictsByKey.set(structuredClone(key), (verdicts = []))
  }
  return { nodes, verdicts }
}

function propertyOf(node: Node): string {
  const property = node.type === "TSQualifiedName" ? node.right : "property" in node ? node.property : node
  return property.type === "Identifier"
    ? property.name
    : property.type === "PrivateIdentifier"
      ? `#${property.name}`
      : ""
}

function membersIn({ model }: FileFacts): Array<Group> {
  const byProperty = new Map<string, Array<Node>>()
  for (const type of ["MemberExpression", "TSQualifiedName"] as const) {
    for (const node of model.nodesOf(type)) {
      const property = propertyOf(node)
      if (!byProperty.get(property)?.push(node)) byProperty.set(property, [node])
    }
  }
  return Array.from(byProperty, ([property, nodes]) => groupOf(property, nodes))
}

export const indexed = (facts: FileFacts, text: string): IndexedFile => ({
  facts,
  text,
  names: once(() => mentionsIn(facts.model).map(({ key, nodes }) => groupOf(key, nodes))),
  members: once(() => membersIn(facts))
})

type Finder = (file: IndexedFile) => ReadonlyArray<Node>

function finder(index: "names" | "members", holds: (node: Node, facts: FileFacts) => boolean): Finder {
  const test = tests++
  return (file) => {
    let found: ReadonlyArray<Node> = []
    const groups = file[index]()
    for (let at = 0; at < groups.length; at++) {
      const { nodes, verdicts } = groups[at] as Group
      if ((verdicts[test] ??= holds(nodes[0] as Node, file.facts))) found = found.concat(nodes)
    }
    return found
  }
}

export const namesPassing = ({ question, args }: Extract<Condition, { is: "question" }>): Finder =>
  finder("names", (node, facts) => question.of === "name" && question.ask(node, facts, args))

export const membersNamed = cached((name: RegExp): Finder => finder("members", (node) => name.test(propertyOf(node))))
