// Codemods edit tree-sitter's tree, and the model knows oxc's. These lead from one to the other.
import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../../core/edit.ts"
import { Branch } from "../../scan/match/tree.ts"
import { makeScopes, type Scopes } from "../../semantic/scopes.ts"
import { type Ast, type Node, nodeAt, parseAst, parseImports } from "../../syntax/ast.ts"
import { extent, type Place } from "../edits.ts"
import { type Code, perFile } from "./file.ts"

export type Scoped = Ast & Scopes

export const withScopes = (ast: Ast): Scoped => ({ ...ast, ...makeScopes(ast) })

/** The model of a file, or the part of one that needs no other file. */
export const scopesOf = perFile(
  (code): Scoped => code.model ?? withScopes(parseAst(code.file, code.text) ?? parseImports("", []))
)

export const astNodeAt = (code: Code, place: Place): Node => nodeAt(scopesOf(code), extent(place))

const rootOf = perFile(({ parsed }) => new Branch(parsed.root))

/** The innermost node of tree-sitter's that holds all of one of oxc's. */
export function syntaxAt(code: Code, { start, end }: Extent): SgNode {
  let branch: Branch = rootOf(code)
  for (
    let child = branch.childAt(start);
    child && child.start <= start && end <= child.end;
    child = branch.childAt(start)
  ) {
    if (!child.node.isNamed()) break
    branch = child
  }
  return branch.node
}

/** oxc lets an identifier run on over its type. */
export const nameAt = (code: Code, identifier: Node): SgNode =>
  syntaxAt(code, { start: identifier.start, end: identifier.start + 1 })

/** The top-level statement that holds a node of oxc's. */
export const statementAround = (code: Code, { start }: Extent): SgNode | undefined => rootOf(code).childAt(start)?.node
