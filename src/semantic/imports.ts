import type { Extent } from "../core/edit.ts"
import { type Ast, type Node, stringOf } from "../syntax/ast.ts"

/** An `import`, an `export … from`, or a `require` or awaited `import()` that a top-level declaration holds. */
export interface Load extends Extent {
  readonly specifier: string
  readonly node: Node
}

function loadedBy(node: Node | null): string | undefined {
  if (node?.type === "MemberExpression") return loadedBy(node.object)
  if (node?.type === "AwaitExpression")
    return node.argument.type === "ImportExpression" ? stringOf(node.argument.source) : undefined
  const isRequire =
    node?.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require"
  return isRequire ? stringOf(node.arguments[0]) : undefined
}

function specifiersOf(node: Node): Array<string | undefined> {
  if (node.type === "VariableDeclaration") return node.declarations.map(({ init }) => loadedBy(init))
  if (node.type === "ExportNamedDeclaration" && node.declaration) return specifiersOf(node.declaration)
  if (node.type !== "TSImportEqualsDeclaration") return "source" in node ? [stringOf(node.source)] : []
  return node.moduleReference.type === "TSExternalModuleReference" ? [node.moduleReference.expression.value] : []
}

/** The modules that a file names at its top level, in order. */
export const loadsOf = ({ program }: Ast): Array<Load> =>
  program.body.flatMap((node) =>
    specifiersOf(node).flatMap((specifier) =>
      specifier === undefined ? [] : { specifier, node, start: node.start, end: node.end }
    )
  )
