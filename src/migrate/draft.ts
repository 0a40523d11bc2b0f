import type { Extent } from "../core/edit.ts"
import { extent, type Place } from "../fix/edits.ts"
import type { Binding } from "../fix/imports/table.ts"
import type { Facts } from "./facts.ts"
import type { Module } from "./meaning.ts"
import { render, type Rendered, type Replacement } from "./render.ts"
import type { Migration } from "./rewrite.ts"
import { makeSpeller } from "./spelling.ts"
import { isInType } from "./syntax.ts"
import type { Piece } from "./template.ts"
import { type Remark, todoComment } from "./todos.ts"

/** What the rewrites of one file have asked for so far. */
export interface Draft {
  readonly file: Migration
  readonly size: () => number
  /** Puts a comment on the line above a place. */
  readonly remark: (place: Place, comment: string) => void
  /** The new text, with a mark for each remark. */
  readonly write: () => Rendered
  /** The text without its marks, and where they were. */
  readonly takeRemarks: (marked: string) => readonly [string, Array<Remark>]
  /** The imports that the new text relies on, old and new, by local name. */
  readonly needed: ReadonlyMap<string, Binding>
}

/** A mark is a comment, so the text still parses. No source has these private-use characters around a number. */
const markFor = (index: number): string => `/*\uE000${index}\uE001*/`
const MARK = /\/\*\uE000(\d+)\uE001\*\//g

const keyOf = ({ start, end }: Extent): string => `${start} ${end}`

export function makeDraft(module: Module, facts: () => Facts): Draft {
  const replacements: Array<Replacement> = []
  const [replaced, inTypes] = [new Set<string>(), new Set<Replacement>()]
  const comments: Array<string> = []
  const { spell, importFrom, needed } = makeSpeller(module)
  let latest: { readonly size: number; readonly rendered: Rendered } | undefined

  const add = (place: Place, { start, end }: Extent, piece: Piece, wraps: boolean): void => {
    const replacement = { start, end, piece, wraps }
    replacements.push(replacement)
    if ("range" in place && isInType(place)) inTypes.add(replacement)
  }
  const wrap = (place: Place, piece: Piece): void => add(place, extent(place), piece, true)
  const remark = (place: Place, comment: string): void => wrap(place, [markFor(comments.push(comment) - 1), place])

  const file: Migration = {
    ...module,
    facts,
    wrap,
    importFrom,
    replace: (place, piece) => {
      const span = extent(place)
      if (replaced.has(keyOf(span))) return
      replaced.add(keyOf(span))
      if (piece !== place) add(place, span, piece, false)
    },
    isReplaced: (place) => replaced.has(keyOf(extent(place))),
    todo: (place, kind, message) => remark(place, todoComment(kind, message))
  }

  const write = (): Rendered => {
    if (latest?.size !== replacements.length) {
      const rendered = render(module, replacements, (api, within) => spell(api, within, inTypes.has(within)))
      latest = { size: replacements.length, rendered }
    }
    return latest.rendered
  }

  const takeRemarks: Draft["takeRemarks"] = (marked) => {
    const remarks: Array<Remark> = []
    let removed = 0
    const text = marked.replace(MARK, (mark, index: string, offset: number) => {
      const comment = comments[Number(index)] as string
      // The compiler points at the other places that need the same change.
      const isRepeat = /\[(?:removed|changed)\]$/.test(comment) && remarks.some((other) => other.comment === comment)
      if (!isRepeat) remarks.push({ offset: offset - removed, comment })
      removed += mark.length
      return ""
    })
    return [text, remarks]
  }
  return { file, size: () => replacements.length, remark, write, takeRemarks, needed }
}
