import type { ParserPlugin } from "@babel/parser"
import type { Node } from "@babel/types"
import { loadBabel } from "../load-babel.cjs"

export type ExactNode = Node & { readonly start: number; readonly end: number }

export const isNode = (value: unknown): value is ExactNode =>
  typeof value === "object" && value !== null && "type" in value && "start" in value

/** Babel's tree, which is right about all valid code. Undefined for code that is really broken. */
export function exactTree(text: string, jsx: boolean): ExactNode | undefined {
  const plugins: Array<ParserPlugin> = [
    "typescript",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "deprecatedImportAssert"
  ]
  if (jsx) plugins.push("jsx")
  for (const decorators of ["decorators-legacy", "decorators"] as const) {
    try {
      // Recovery lets through what is no matter of syntax, such as a name that is declared twice.
      const options = { sourceType: "module", errorRecovery: true, attachComment: false } as const
      const { program } = loadBabel().parse(text, { ...options, plugins: [...plugins, decorators] })
      return isNode(program) ? program : undefined
    } catch {
      // Only a decorator after `export` is worth a second try, with the standard's syntax.
      if (!/\bexport\s+(?:default\s+)?@/.test(text)) break
    }
  }
  return undefined
}

/** `root` and the nodes below it, in no set order, less those below a node where `stop` holds. */
export function nodesOf(root: ExactNode, stop: (node: ExactNode) => boolean = () => false): Array<ExactNode> {
  const nodes = [root]
  for (const node of nodes) {
    if (stop(node)) continue
    for (const field of Object.values(node)) {
      if (isNode(field)) nodes.push(field)
      else if (Array.isArray(field)) for (const item of field) if (isNode(item)) nodes.push(item)
    }
  }
  return nodes
}
