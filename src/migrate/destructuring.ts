import type { SgNode } from "@ast-grep/napi"
import { removeLines } from "../fix/code/layout.ts"
import { kindOf, partsOf } from "../fix/code/nodes.ts"
import { extentOf } from "../syntax/parse.ts"
import { homeOf, isSameHome, nameOf, targetOf } from "./effect4.ts"
import type { Rewrites } from "./families/index.ts"
import { successorOf } from "./names.ts"
import type { Migration } from "./rewrite.ts"
import { propertiesOf, type Property, removeItems, renameProperty, search } from "./syntax.ts"

/**
 * `const { catchAll } = Effect`. The file's own uses are rewritten where they are, so a name that none of them kept
 * goes. One that is exported must stay, for files that do not know what it is.
 */
export function migrateDestructuring(file: Migration, rewrites: Rewrites, kept: (offset: number) => boolean): void {
  for (const pattern of search(
    file,
    "object_pattern",
    /^\{/,
    /(?:const|let|var)\s*\{[^=]*\}\s*=\s*[A-Z][\w.]*\s*;?\s*$/m
  )) {
    const [declarator, value] = [pattern.parent(), pattern.parent()?.field("value")]
    const owner = kindOf(declarator) === "variable_declarator" && value ? file.apiAt(value) : undefined
    if (!owner || owner.path.length > 1) continue
    const statement = declarator?.parent() as SgNode
    const isExported = kindOf(statement.parent()) === "export_statement"
    // The pattern is itself a mention of the name.
    const isLeftIdle = ({ value }: Property): boolean => {
      const uses = file.offsetsOf(value.text()).filter((offset) => offset !== extentOf(value).start)
      return uses.length > 0 && !uses.some(kept)
    }
    const idle = [...propertiesOf(pattern)].flatMap(([name, property]) => {
      if (!isExported) return isLeftIdle(property) ? property.node : []
      const api = { ...owner, path: [...owner.path, name] }
      const successor = successorOf(api)
      const target = successor === undefined ? undefined : targetOf(successor)
      if (!target || !isSameHome(homeOf(api), target.home) || rewrites.changesMeaning(nameOf(api)))
        file.todo(
          property.node,
          "changed",
          `Effect 4 has changed ${api.path.join(".")}, and the files that import it from here were not rewritten. Check each of them.`
        )
      else if ((target.members[0] ?? name) !== name) renameProperty(file, property, target.members[0] as string)
      return []
    })
    if (idle.length > 0 && idle.length === partsOf(pattern).length && partsOf(statement).length === 1)
      file.replace(removeLines(file, statement), "")
    else removeItems(file, idle)
  }
}
