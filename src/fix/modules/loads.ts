import { UNREADABLE } from "../../platform/file-reader.adapter.ts"
import { type Load, loadsOf } from "../../semantic/imports.ts"
import type { Project } from "../../semantic/project.ts"

export const isErased = ({ node }: Load): boolean =>
  ("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type")

interface Named {
  readonly specifier: string
  readonly isErased: boolean
}

/** Many files lead to the same modules, whose trees the project does not keep. */
const known = new Map<string, { readonly text: string; readonly loads: ReadonlyArray<Named> | undefined }>()

/** The modules that another file names. Undefined if it cannot be read or parsed. */
export function loadsIn(project: Project, file: string): ReadonlyArray<Named> | undefined {
  const text = project.reader.text(file)
  if (text === undefined || text === UNREADABLE) return text === undefined ? [] : undefined
  if (known.get(file)?.text !== text) {
    const ast = project.astOf(file, text)
    known.set(file, {
      text,
      loads: ast && loadsOf(ast).map((load) => ({ specifier: load.specifier, isErased: isErased(load) }))
    })
  }
  return known.get(file)?.loads
}
