import type { Place } from "../fix/edits.ts"

/** A part of Effect 4, spelled as the file's imports allow: `Effect.catch`, or `cli/Command.run` where a name is ambiguous. */
export interface Api {
  readonly api: string
}

/** A template's own text. Its line breaks, tabs and double quotes take the file's style. */
export interface Layout {
  readonly layout: string
}

/** Code to write. A place stands for what the file has there, migrated in its turn, and a string for exactly itself. */
export type Piece = string | Place | Api | Layout | ReadonlyArray<Piece>

export const api = (name: string): Api => ({ api: name })

const API = /@((?:[a-z-]+\/)?[A-Za-z]\w*(?:\.\w+)?)/

/** Code with holes, in which `@Effect.catch` names a part of Effect 4. */
export const js = (strings: ReadonlyArray<string>, ...holes: ReadonlyArray<Piece | undefined>): Piece =>
  strings.flatMap((text, index): Array<Piece> => [
    ...text.split(API).map((part, position) => (position % 2 === 1 ? api(part) : { layout: part })),
    holes[index] ?? ""
  ])

/** The pieces that are there, with a separator between them. */
export const list = (pieces: ReadonlyArray<Piece | undefined | false>, separator: Piece = ", "): Piece =>
  pieces
    .filter((piece) => piece !== undefined && piece !== false)
    .flatMap((piece, index) => (index === 0 ? [piece] : [separator, piece]))
