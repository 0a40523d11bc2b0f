import type { Extent } from "../../core/edit.ts"
import type { ExactNode } from "./tree.adapter.ts"

/**
 * The top-level statements to take out of a valid file, where an error in one has spread to its neighbours.
 * `failsAlone` says whether tree-sitter misreads a statement with nothing around it.
 */
export function spreadingErrors(
  tree: ExactNode,
  errors: ReadonlyArray<Extent>,
  failsAlone: (statement: Extent) => boolean
): Array<Extent> {
  const statements = (tree.type === "Program" ? tree.body : []).map(({ start, end }) => ({
    start: start ?? 0,
    end: end ?? 0
  }))
  const spread = errors.filter(
    (error) => !statements.some(({ start, end }) => start <= error.start && error.end <= end)
  )
  return statements.filter(
    (statement) =>
      spread.some(({ start, end }) => start <= statement.end && statement.start <= end) && failsAlone(statement)
  )
}
