import type { Source } from "../../scan/analyse.ts"
import type { Fix } from "../codemod.ts"
import { lintsFor } from "../modules/linter.ts"
import { bindingsOf, importsOf } from "./table.ts"

const BY_PATH = ["import/order", "import-x/order", "simple-import-sort/imports"]

/** Whether the project's linter may object to where the imports of a fix go. They are sorted by path, beside their like. */
export function mayUpsetImportOrder(source: Source, { imports = [] }: Fix): boolean {
  const added = imports.filter(({ local }) => !bindingsOf(source).has(local))
  if (added.length === 0) return false
  // This rule sorts statements by their first name, so that even a removed name can upset it.
  if (lintsFor(source, "sort-imports")) return true
  const groupOf = (specifier: string): string => specifier.split("/")[0] ?? ""
  const startsGroup = added.some(
    (binding) => !importsOf(source).some((other) => groupOf(other.source) === groupOf(binding.source))
  )
  return startsGroup && lintsFor(source, ...BY_PATH)
}
