import { commentsIn, parseCode, textOf } from "../fix/code/file.ts"
import { styleOf } from "../fix/code/style.ts"
import { withImports } from "../fix/imports/add.ts"
import { type Binding, importsOf } from "../fix/imports/table.ts"
import { parseAst } from "../syntax/ast.ts"
import { isComponent, isUsedInMarkup } from "../syntax/components.ts"
import { extentOf } from "../syntax/parse.ts"
import { migrateDestructuring } from "./destructuring.ts"
import { type Draft, makeDraft } from "./draft.ts"
import type { Facts } from "./facts.ts"
import type { Rewrites } from "./families/index.ts"
import { migrateImports } from "./imports.ts"
import type { Module } from "./meaning.ts"
import { todoComment, withRemarks } from "./todos.ts"
import { applyRewrites } from "./uses.ts"

const MISREAD = "efflint could not read this code. Check it for what Effect 4 has changed."
const GAVE_UP = "efflint could not migrate this file, since its result would not parse. Migrate it by hand."

/** Whether the new text has a name. Undefined for one that the old text did not use either. */
const usageIn = ({ file, needed, write }: Draft): ((local: string) => boolean | undefined) => {
  const { kept } = write()
  return (local) => {
    if (needed.has(local) || isUsedInMarkup(file.file, file.text, local)) return true
    const offsets = file.offsetsOf(local)
    return offsets.length === 0 ? undefined : offsets.some(kept)
  }
}

/** A comment in code that a rewrite took apart goes above that code. */
function rescueComments({ file, remark, write }: Draft): void {
  const { applied, kept } = write()
  const suspects = applied.filter(({ wraps }) => !wraps).flatMap((replacement) => commentsIn(file, replacement))
  for (const [start, comment] of new Map(suspects.map((node) => [extentOf(node).start, node]))) {
    const around = kept(start) ? undefined : applied.findLast((one) => one.start <= start && start < one.end)
    if (around) remark(around, textOf(file, comment))
  }
}

/** Only the top of the text is parsed for this. What merely looks like an import makes that part longer. */
function withNewImports(module: Module, text: string, bindings: ReadonlyArray<Binding>): string {
  if (bindings.length === 0) return text
  const last = [...text.matchAll(/\b(?:from|import)\s*["'][^"'\r\n]*["'].*(?:\r\n?|\n)?/g)].at(-1)
  const end = last && !isComponent(module.file) ? last.index + last[0].length : text.length
  const head = parseCode(module.file, text.slice(0, end))
  return importsOf(head).length === 0
    ? withImports(parseCode(module.file, text), bindings, styleOf(module))
    : withImports(head, bindings, styleOf(module)) + text.slice(end)
}

/** A file of Effect 3 code, as Effect 4 code. */
export function migrateText(module: Module, rewrites: Rewrites, facts: () => Facts): string {
  const draft = makeDraft(module, facts)
  const { file, needed } = draft
  applyRewrites(file, rewrites)
  if (module.effectNames().length > 0) for (const place of module.parsed.unread) file.todo(place, "unreadable", MISREAD)
  migrateDestructuring(file, rewrites, draft.write().kept)
  const moved = migrateImports(file, usageIn(draft), needed.values())
  if (draft.size() === 0) return module.text
  rescueComments(draft)

  const { text: marked } = draft.write()
  // A name that was imported as a type may be needed as a value now.
  const reimported = moved.map((one) => ({
    ...one,
    typeOnly: !!one.typeOnly && needed.get(one.local)?.typeOnly !== false
  }))
  const [text, remarks] = draft.takeRemarks(withNewImports(module, marked, [...needed.values(), ...reimported]))
  if (parseAst(module.file, text)) return remarks.length > 0 ? withRemarks(parseCode(module.file, text), remarks) : text
  const [first] = importsOf(module)
  return withRemarks(module, [
    { offset: first ? extentOf(first.node).start : 0, comment: todoComment("unreadable", GAVE_UP) }
  ])
}
