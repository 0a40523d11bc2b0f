import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../core/edit.ts"
import { nodePathIn } from "./node-path.ts"

/** Gives each match the smallest node of our own tree that holds it. */
export function withNodes<M extends Extent>(
  root: SgNode,
  matches: ReadonlyArray<M>
): Array<M & { readonly node: SgNode }> {
  const pathTo = nodePathIn(root)
  return matches.map((match) => ({ ...match, node: pathTo(match).at(-1)?.node ?? root }))
}
