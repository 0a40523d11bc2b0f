import type { Extent } from "../../core/edit.ts"
import { extentOf } from "../../syntax/parse.ts"
import { type Code, perFile, statementsOf, textOf } from "./file.ts"

export const wordsIn = (text: string): Array<string> => text.match(/[\p{ID_Continue}$]+/gu) ?? []

/** Where the tree and the text of a valid file differ: the words that the tree lacks, and those that it has in their place. */
export const misreadWords = perFile((code) => {
  const { recovered = code.text, unread } = code.parsed
  const changedIn = (text: string, other: string): Array<string> =>
    text === other
      ? []
      : [...text.matchAll(/[\p{ID_Continue}$]+/gu)].flatMap(({ 0: word, index }) =>
          other.startsWith(word, index) ? [] : word
        )
  const written = new Set(recovered === code.text ? [] : wordsIn(code.text))
  return {
    hidden: new Set([...changedIn(code.text, recovered), ...unread.flatMap((place) => wordsIn(textOf(code, place)))]),
    invented: new Set(changedIn(recovered, code.text).filter((word) => word.length > 1 && !written.has(word)))
  }
})

/** The top-level statements that hold code which could not be read. */
const doubtfulStatements = perFile((code): ReadonlyArray<Extent> => {
  const { unread } = code.parsed
  const statements = statementsOf(code).map(extentOf)
  return [...unread, ...statements.filter((statement) => unread.some((place) => overlap(place, statement)))]
})

const overlap = (a: Extent, b: Extent): boolean => a.start < b.end && b.start < a.end

export const isNearUnread = (code: Code, place: Extent): boolean =>
  code.parsed.unread.length > 0 && doubtfulStatements(code).some((statement) => overlap(statement, place))
