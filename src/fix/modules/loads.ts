import { UNREADABLE } from "../../platform/file-reader.adapter.ts"
import { type Load, loadsOf } from "../../semantic/imports.ts"
import type { Fact } from "../../semantic/modules/facts.ts"
import type { Project } from "../../semantic/project.ts"
import { parseAst } from "../../syntax/ast.ts"

export const isErased = ({ node }: Load): boolean =>
  ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type")

interface Named {
  readonly specifier: string
  readonly isErased: boolean
}

export const LOADS: Fact<ReadonlyArray<Named> | undefined> = {
  name: "loads",
  of: (file, text) => {
    if (text === undefined || text === UNREADABLE) return text === undefined ? [] : undefined
    const ast = parseAst(file, text, "outline")
    return ast && loadsOf(ast).map((load) => ({ specifier: load.specifier, isErased: isErased(load) }))
  }
}

/** The modules that another file names. Undefined if it cannot be read or parsed. */
export const loadsIn = (project: Project, file: string): ReadonlyArray<Named> | undefined => project.factOf(LOADS, file)
