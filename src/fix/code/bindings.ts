import type { SgNode } from "@ast-grep/napi"
import { firstPast } from "../../syntax/bisect.ts"
import { type Extent, extentOf } from "../../syntax/parse.ts"
import { scopeDeclaredBy } from "../../syntax/scopes.ts"
import { extent, type Place } from "../edits.ts"
import { type Code, perKey } from "./file.ts"
import { usesOf } from "./names.ts"
import { isSame, kindOf, nearest, partsOf } from "./nodes.ts"

export interface Located extends Extent {
  readonly node: SgNode
}

export const located = (node: SgNode): Located => ({ node, ...extentOf(node) })

const firstFrom = (sorted: ReadonlyArray<Extent>, offset: number): number => firstPast(sorted, ({ start }) => start >= offset)

/** Those of `sorted` that start within a place, up to a limit. */
export function startingIn<A extends Extent>(sorted: ReadonlyArray<A> | undefined, place: Place, limit = Infinity): Array<A> {
  const { start, end } = extent(place)
  const first = firstFrom(sorted ?? [], start)
  return sorted?.slice(first, Math.min(first + limit, firstFrom(sorted, end))) ?? []
}

export const anyIn = (sorted: ReadonlyArray<Extent> | undefined, place: Place): boolean => startingIn(sorted, place, 1).length > 0

/** A declared value. */
export interface Variable {
  /** Its name, in the declaration. */
  readonly node: SgNode
  readonly scope: SgNode
  /** The declarator, parameter or other node that holds the name. */
  readonly holder: SgNode
}

const mentionsOf = perKey((code, name): ReadonlyArray<Located> => usesOf(code, name).map(located))

const variablesNamed = perKey((code, name): ReadonlyMap<number, Variable & Extent> => {
  const variables = new Map<number, Variable & Extent>()
  for (const { node } of mentionsOf(code, name)) {
    const scope = scopeDeclaredBy(node)
    if (scope) variables.set(scope.id(), { node, scope, holder: node.parent() as SgNode, ...extentOf(scope) })
  }
  return variables
})

/** Up to this many variables of one name, comparing their scopes is quicker than a walk up the tree. */
const FEW = 30

/** What `name` stands for at a node. Undefined for a global. */
export function variableAt(code: Code, name: string, at: SgNode): Variable | undefined {
  const variables = variablesNamed(code, name)
  if (variables.size > FEW) return variables.get(nearest(at, (above) => variables.has(above.id()))?.id() ?? -1)
  const offset = variables.size === 0 ? 0 : extentOf(at).start
  return [...variables.values()].filter(({ start, end }) => start <= offset && offset < end).sort((a, b) => b.start - a.start || a.end - b.end)[0]
}

export const variableOf = (code: Code, node: SgNode | null | undefined): Variable | undefined =>
  node && /^(?:shorthand_property_)?identifier$/.test(kindOf(node)) ? variableAt(code, node.text(), node) : undefined

export const isMentionedIn = (code: Code, name: string, place: Place): boolean => anyIn(mentionsOf(code, name), place)

/** Where a variable is used, its declaration aside. */
export const referencesTo = (code: Code, { node, scope }: Variable): Array<SgNode> =>
  startingIn(mentionsOf(code, node.text()), scope).flatMap((mention) =>
    !isSame(mention.node, node) && isSame(variableAt(code, node.text(), mention.node)?.node, node) ? [mention.node] : []
  )

export const annotationOf = (variable: Variable | undefined): SgNode | undefined => partsOf(variable?.holder.field("type"))[0]

export const initialValueOf = (variable: Variable | undefined): SgNode | undefined =>
  kindOf(variable?.holder) === "variable_declarator" ? (variable?.holder.field("value") ?? undefined) : undefined

const TARGET_OF = /^(?:(?:augmented_)?assignment|update)_expression$/

/** The assignment, `+=` or `++` that writes to this name or property, also through destructuring. */
export function assignmentTo(target: SgNode): SgNode | undefined {
  const parent = target.parent()
  if (parent && kindOf(parent).endsWith("_pattern")) return assignmentTo(parent)
  return parent && TARGET_OF.test(kindOf(parent)) && !isSame(parent.field("right"), target) ? parent : undefined
}

const assignmentsTo = perKey((code, name): ReadonlyArray<Located> => mentionsOf(code, name).filter(({ node }) => assignmentTo(node)))

export const isReassigned = (code: Code, { node, scope }: Variable): boolean => anyIn(assignmentsTo(code, node.text()), scope)
