import type { Patch } from "./patches.ts"
import { type ExactNode, nodesOf } from "./tree.adapter.ts"

type Stretch = Pick<Patch, "start" | "end">

const isType = ({ type }: ExactNode): boolean => /^TS(?:\w+Type|Type(?:Literal|Operator|Query|Reference))$/.test(type)

const neverRuns = (node: ExactNode): boolean =>
  isType(node) ||
  /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|IndexSignature|Declare\w+|TypeAnnotation|TypeParameter\w+)$/.test(
    node.type
  )

const outermost = (tree: ExactNode, wanted: (node: ExactNode) => boolean): Array<ExactNode> =>
  nodesOf(tree, wanted).filter(wanted)

function maskOf(stretches: ReadonlyArray<Stretch>, length: number): Uint8Array {
  const mask = new Uint8Array(length)
  for (const { start, end } of stretches) mask.fill(1, start, end)
  return mask
}

/**
 * The last resort, for type syntax that tree-sitter fails on in a way that we do not know: each type that touches an
 * error gives way to an empty tuple of the same extent. A function type stays one, since rules tell data from behaviour.
 */
export function typePatches(tree: ExactNode, errors: ReadonlyArray<Stretch>): Array<Patch> {
  const inError = maskOf(errors, tree.end)
  return outermost(tree, isType).flatMap(({ type, start, end }) => {
    const opening = type === "TSFunctionType" ? "()=>[" : "["
    if (end - start <= opening.length || !inError.subarray(start, end).includes(1)) return []
    return [
      { start, end: end - 1, text: opening },
      { start: end - 1, end, text: "]" }
    ]
  })
}

/** Those of `errors` that reach outside types and declarations. */
export function inRunningCode(tree: ExactNode, errors: ReadonlyArray<Stretch>): Array<Stretch> {
  const inert = maskOf(outermost(tree, neverRuns), tree.end)
  return errors.filter(({ start, end }) => inert.subarray(start, end).includes(0))
}
