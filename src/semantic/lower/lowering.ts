// Lowering turns syntax into terms. A name becomes a reference to its declaration, which is lowered when it is asked for.
import { cached } from "../../core/cached.ts"
import type { Ast, Node } from "../../syntax/ast.ts"
import type { Binding, Scopes, Space } from "../scopes.ts"
import { type Term, UNKNOWN } from "../term.ts"
import { importTerm, lowerDeclaration, lowerTypeDeclaration } from "./declarations.ts"

export interface Lowering {
  readonly ast: Ast
  readonly scopes: Scopes
  /** The term for a name as it is meant at a node. */
  readonly reference: (name: string, from: Node, space?: Space) => Term
  readonly referenceTo: (binding: Binding, space: Space) => Term
  /** The id under which a class that may have no name is declared. */
  readonly declare: (node: Node, name: string, lower: () => Term) => Term
  /** The declaration with an id that some term has referred to. */
  readonly declaration: (id: string) => Term | undefined
  readonly bindingOf: (id: string) => Binding | undefined
  /** Every id so far. Lowering a declaration adds those that it refers to. */
  readonly ids: () => Iterable<string>
  /** Calls are lowered once, since a question about each link of a chain would lower all those before it. */
  readonly calls: Map<Node, Term>
}

/** A type shares its id with the value of its name, and is declared under this key. */
export const typeKey = (id: string): string => `type ${id}`

interface Declared {
  readonly lower: () => Term
  readonly binding?: Binding
  term?: Term
}

export function makeLowering(ast: Ast, scopes: Scopes): Lowering {
  const declared = new Map<string, Declared>()
  const nestedIds = new Map<Node, Map<string, string>>()
  const counts = new Map<string, number>()

  /** Ids hold no position, so that an edit elsewhere in a file leaves a declaration's term as it was. */
  function idOf(name: string, scope: Node): string {
    if (scope.type === "Program") return name
    const owner = scope.type === "TSModuleBlock" ? scope.parent : undefined
    if (owner?.type === "TSModuleDeclaration" && owner.id.type === "Identifier") {
      const namespace = scopes.lookup(owner.id.name, owner, "namespace")
      if (namespace) return `${idOf(namespace.name, namespace.scope)}.${name}`
    }
    const ids = nestedIds.get(scope) ?? new Map<string, string>()
    nestedIds.set(scope, ids)
    if (!ids.has(name)) ids.set(name, `${name}#${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`)
    return ids.get(name) as string
  }

  // One term for each value, so that what it comes to is remembered for all its uses.
  const valueTerm = cached((binding: Binding) => termFor(binding, "value"))
  const referenceTo = (binding: Binding, space: Space): Term =>
    space === "value" || binding.kind === "import" ? valueTerm(binding) : termFor(binding, space)

  function termFor(binding: Binding, space: Space): Term {
    if (binding.kind === "import") return importTerm(lowering, binding)
    const id = idOf(binding.name, binding.scope)
    const key = space === "type" ? typeKey(id) : id
    if (space === "namespace") referToMembers(binding)
    else if (!declared.has(key)) {
      const lower = space === "type" ? lowerTypeDeclaration : lowerDeclaration
      declared.set(key, { binding, lower: () => lower(lowering, binding) })
    }
    return { op: "local", id }
  }

  /** A namespace's types are found by their ids alone, so each must have been referred to. */
  function referToMembers({ declarations }: Binding): void {
    for (const node of declarations) {
      if (node.type !== "TSModuleDeclaration" || !node.body) continue
      for (const space of ["type", "namespace"] as const)
        for (const member of scopes.declaredIn(node.body, space).values()) referenceTo(member, space)
    }
  }

  const lowering: Lowering = {
    ast,
    scopes,
    referenceTo,
    reference: (name, from, space = "value") => {
      const binding = scopes.lookup(name, from, space)
      return binding ? referenceTo(binding, space) : { op: "global", name }
    },
    declare: (node, name, lower) => {
      const id = idOf(name, node)
      if (!declared.has(id)) declared.set(id, { lower })
      return { op: "local", id }
    },
    declaration: (id) => {
      const entry = declared.get(id)
      if (entry && !entry.term) {
        entry.term = UNKNOWN
        entry.term = entry.lower()
      }
      return entry?.term
    },
    bindingOf: (id) => declared.get(id)?.binding,
    ids: () => declared.keys(),
    calls: new Map()
  }
  return lowering
}
