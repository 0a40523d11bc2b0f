// Where a file names something from outside the project: a part of Effect, a package's export or a global.
import { once } from "../core/cached.ts"
import { keyOf, type Node, wrapped } from "../syntax/ast.ts"
import type { Model } from "./model.ts"
import type { Name } from "./names.ts"
import { identifiersIn, isReference } from "./scopes.ts"

/** Nodes that all have one name. */
export interface Mention {
  /** The same in every file that has this name. */
  readonly key: string
  readonly nodes: ReadonlyArray<Node>
}

/** A rule about a global that neither Node nor this list has must add it. */
const OTHER_GLOBALS = ["require", "window", "self", "document", "addEventListener", "Bun", "Deno"]
const globals = once(() => new Set([...Object.getOwnPropertyNames(globalThis), ...OTHER_GLOBALS]))

function groupBy<Key>(nodes: Iterable<Node>, keyFor: (node: Node) => Key | undefined): Iterable<Array<Node>> {
  const groups = new Map<Key, Array<Node>>()
  for (const node of nodes) {
    const key = keyFor(node)
    if (key !== undefined && !groups.get(key)?.push(node)) groups.set(key, [node])
  }
  return groups.values()
}

const memberKey = (node: Node): string | undefined =>
  node.type === "MemberExpression"
    ? keyOf(node.property, node.computed)
    : node.type === "TSQualifiedName"
      ? node.right.name
      : undefined

/** The declaration that gives a name another one: `const x = name`, or `const x = { key: name }`. */
function declaratorHolding({ parent }: Node): Node | undefined {
  const isInObject = parent?.type === "Property" || parent?.type === "SpreadElement"
  const holder = isInObject ? wrapped(parent.parent as Node).parent : parent
  return holder?.type === "VariableDeclarator" ? holder.id : undefined
}

const leadsNowhere = (name: Name): boolean => name.kind === "declaration" && name.isOriginal === true

export function mentionsIn(model: Model): Array<Mention> {
  const mentions: Array<Mention> = []
  const roots = new Set<string>()

  function note(nodes: ReadonlyArray<Node>): void {
    const found = model.nameOf(nodes[0] as Node)
    if (!found || leadsNowhere(found)) return
    const name = found.kind === "module" ? model.effectNameOf(nodes[0] as Node) : found
    if (name && "path" in name)
      mentions.push({ key: `${name.kind} ${"specifier" in name ? name.specifier : ""} ${name.path.join(".")}`, nodes })
    const members: Array<Node> = []
    for (const node of nodes) {
      const whole = wrapped(node)
      const parent = whole.parent as Node
      if (parent.type === "MemberExpression" || parent.type === "TSQualifiedName") {
        if (parent.start === whole.start) members.push(parent)
      } else if (found.kind === "global" && found.path[0] === "require") note([parent])
      else for (const alias of identifiersIn(declaratorHolding(whole) ?? null)) roots.add(alias.name)
    }
    for (const same of groupBy(members, memberKey)) note(same)
  }

  for (const binding of model.declaredIn(model.program).values()) {
    const name = binding.kind === "import" ? model.nameOf(binding.identifier) : undefined
    if (name && !leadsNowhere(name)) roots.add(binding.name)
  }
  for (const word of model.words().keys()) if (globals().has(word)) roots.add(word)
  for (const load of model.nodesOf("ImportExpression")) note([load.parent as Node])
  for (const root of roots) {
    const meaning = (node: Node): unknown =>
      node.type === "Identifier" && isReference(node) ? (model.lookup(root, node) ?? root) : undefined
    for (const same of groupBy(model.words().get(root) ?? [], meaning)) note(same)
  }
  return mentions
}
