import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../../core/edit.ts"
import { extentOf } from "../../syntax/parse.ts"
import { type Code, perFile, statementsOf, textOf } from "../code/file.ts"
import { matchAt, startsLine } from "../code/layout.ts"
import { kindOf } from "../code/nodes.ts"

const FILE_WIDE = /efflint-ignore-file|@ts-nocheck|@jsx|eslint-disable(?!-next)|^\/\/\/|^\/\/\s*#(?:end)?region/

/** A top-level statement with the comments that are its own, or comments that stand apart. */
interface Item extends Extent {
  readonly statement: SgNode | undefined
}

const isBanner = (comments: string): boolean =>
  /^\W*[-=─━═*#~]{3}/.test(comments.replace(/^\/\*+/, "")) && !comments.startsWith("/**")

/** A statement's own comments are those straight above it, and one that ends its line. */
const itemsOf = perFile((code): ReadonlyArray<Item> => {
  const items: Array<Item> = []
  let above: Extent | undefined
  const standApart = (): void => {
    if (above) items.push({ ...above, statement: undefined })
    above = undefined
  }
  for (const node of statementsOf(code)) {
    const { start, end } = extentOf(node)
    if (start < (items.at(-1)?.end ?? 0)) continue
    if (kindOf(node) !== "comment") {
      if (above && isBanner(textOf(code, above))) standApart()
      const remark = matchAt(code, /;?(?:[ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*[\r\n])))?/y, end) ?? ""
      items.push({ start: above?.start ?? start, end: end + remark.length, statement: node })
      above = undefined
      continue
    }
    if (above && textOf(code, node).startsWith("/**") && isBanner(textOf(code, above))) standApart()
    above = { start: above?.start ?? start, end }
    const isApart = matchAt(code, /[ \t]*\r?\n[ \t]*\r?\n/y, end) !== undefined
    if (isApart || !startsLine(code, node) || FILE_WIDE.test(textOf(code, node))) standApart()
  }
  standApart()
  return items
})

const ERROR_CLASS =
  /^(?:export\s+)?(?:default\s+)?(?:abstract\s+)?(?:class|const)\s[^{(]*\b(?:Tagged)?Error(?:Class)?\s*[<({]/

const isError = (code: Code, { statement }: Item): boolean =>
  statement !== undefined && ERROR_CLASS.test(textOf(code, statement).slice(0, 400))

/** Error classes that follow one another, and what becomes of the comment above once they are gone. */
export interface Section extends Extent {
  /** A heading that says no more than that errors follow. It goes with the last of them. */
  readonly heading: Extent | undefined
  /** Any other comment would be left with nothing under it. */
  readonly strandsComment: boolean
}

const SAYS_ERRORS =
  /^\W*(?:\w+\W+){0,2}(?:errors?|failures?)\b(?:\W+(?:types?|class(?:es)?|definitions?|schemas?))?\W*$/i

function sectionOf(code: Code, before: Item | undefined, run: Extent, after: Item | undefined): Section {
  const comment = before?.statement ? undefined : before
  const text = comment ? textOf(code, comment) : ""
  // A union of the errors, say, still belongs under the heading.
  const goesOn = after?.statement !== undefined && /^[^=({]*Error/.test(after.statement.text())
  const heading = !goesOn && SAYS_ERRORS.test(text) && !FILE_WIDE.test(text) ? comment : undefined
  const isAboutErrors = /error|failure/i.test(text) && !goesOn
  return { ...run, heading, strandsComment: comment !== undefined && !heading && (!after?.statement || isAboutErrors) }
}

/** For each top-level statement, its text with its comments, and its section if it is an error class. */
export const placesOf = perFile((code) => {
  const items = itemsOf(code)
  const places = new Map<number, { readonly whole: Extent; readonly section?: Section | undefined }>()
  let [section, next]: [Section | undefined, number] = [undefined, 0]
  for (const [index, item] of items.entries()) {
    if (index >= next) {
      for (next = index; items[next] && isError(code, items[next] as Item);) next++
      const run = { start: item.start, end: items[next - 1]?.end ?? 0 }
      section = next > index ? sectionOf(code, items[index - 1], run, items[next]) : undefined
    }
    if (item.statement) places.set(item.statement.id(), { whole: { start: item.start, end: item.end }, section })
  }
  return places
})

/** Whether a file would hold nothing but imports and re-exports without its error classes. */
export const holdsOnlyErrors = perFile((code): boolean =>
  itemsOf(code).every(
    (item) =>
      !item.statement ||
      isError(code, item) ||
      /^(?:import\b|export\s*(?:type\s*)?[{*]|export default \w+;?$)/.test(item.statement.text())
  )
)
