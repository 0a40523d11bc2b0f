import type { SgNode } from "@ast-grep/napi"
import { firstPast } from "../../core/bisect.ts"
import type { Extent } from "../../core/edit.ts"
import type { Binding } from "../../semantic/scopes.ts"
import { extentOf } from "../../syntax/parse.ts"
import { extent, type Place } from "../edits.ts"
import { identifiersNamed } from "../imports/uses.ts"
import { type Code, perKey } from "./file.ts"
import { isSame, kindOf, partsOf } from "./nodes.ts"
import { astNodeAt, nameAt, scopesOf, syntaxAt } from "./trees.ts"

export interface Located extends Extent {
  readonly node: SgNode
}

export const located = (node: SgNode): Located => ({ node, ...extentOf(node) })

const firstFrom = (sorted: ReadonlyArray<Extent>, offset: number): number =>
  firstPast(sorted, ({ start }) => start >= offset)

/** Those of `sorted` that start within a place, up to a limit. */
export function startingIn<A extends Extent>(
  sorted: ReadonlyArray<A> | undefined,
  place: Place,
  limit = Infinity
): Array<A> {
  const { start, end } = extent(place)
  const first = firstFrom(sorted ?? [], start)
  return sorted?.slice(first, Math.min(first + limit, firstFrom(sorted, end))) ?? []
}

export const anyIn = (sorted: ReadonlyArray<Extent> | undefined, place: Place): boolean =>
  startingIn(sorted, place, 1).length > 0

/** A binding of the model, in tree-sitter's nodes. */
export interface Variable {
  readonly binding: Binding
  /** Its name, in the declaration. */
  readonly node: SgNode
  readonly scope: SgNode
  /** The declarator, parameter or other node that holds the name. */
  readonly holder: SgNode
}

/** What `name` stands for at a node. Undefined for a global. */
export function variableAt(code: Code, name: string, at: SgNode): Variable | undefined {
  const binding = scopesOf(code).lookup(name, astNodeAt(code, at))
  if (!binding) return undefined
  const node = nameAt(code, binding.identifier)
  const scope = binding.scope.type === "Program" ? code.parsed.root : syntaxAt(code, binding.scope)
  return { binding, node, scope, holder: node.parent() ?? node }
}

export const variableOf = (code: Code, node: SgNode | null | undefined): Variable | undefined =>
  node && /^(?:shorthand_property_)?identifier$/.test(kindOf(node)) ? variableAt(code, node.text(), node) : undefined

const mentionsOf = perKey((code, name) => identifiersNamed(scopesOf(code), name))

export const isMentionedIn = (code: Code, name: string, place: Place): boolean => anyIn(mentionsOf(code, name), place)

/** Where a variable is used, its declaration aside. */
export const referencesTo = (code: Code, { binding }: Variable): Array<SgNode> =>
  scopesOf(code)
    .referencesTo(binding)
    .map((identifier) => nameAt(code, identifier))

export const annotationOf = (variable: Variable | undefined): SgNode | undefined =>
  partsOf(variable?.holder.field("type"))[0]

export const initialValueOf = (variable: Variable | undefined): SgNode | undefined =>
  kindOf(variable?.holder) === "variable_declarator" ? (variable?.holder.field("value") ?? undefined) : undefined

const TARGET_OF = /^(?:(?:augmented_)?assignment|update)_expression$/

/** The assignment, `+=` or `++` that writes to this name or property, also through destructuring. */
export function assignmentTo(target: SgNode): SgNode | undefined {
  const parent = target.parent()
  if (parent && kindOf(parent).endsWith("_pattern")) return assignmentTo(parent)
  return parent && TARGET_OF.test(kindOf(parent)) && !isSame(parent.field("right"), target) ? parent : undefined
}

export const isReassigned = (code: Code, { binding }: Variable): boolean => scopesOf(code).isReassigned(binding)
