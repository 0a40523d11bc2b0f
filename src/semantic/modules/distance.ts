// Much of a project has nothing to do with Effect, and its imports show that without any parser.
import { cached } from "../../core/cached.ts"
import { type FileReader, UNREADABLE } from "../../platform/file-reader.adapter.ts"

/** It also takes what only looks like an import, which at worst makes a file seem nearer to Effect than it is. */
const IMPORT = /\b(?:from|import|require)(?:[\s(]|\/\*[^*]*\*\/|\/\/.*\n)*["'`]([^"'`\n]+)["'`]/g

export const specifiersIn = (text: string): Array<string> =>
  Array.from(text.matchAll(IMPORT), ([, specifier]) => specifier as string)

export const specifierReader = (reader: FileReader): ((file: string) => ReadonlyArray<string>) =>
  cached((file) => {
    const text = reader.text(file)
    // A slice of a string would keep its whole file alive.
    return text === undefined || text === UNREADABLE ? [] : structuredClone(specifiersIn(text))
  })

interface Graph {
  readonly specifiersOf: (file: string) => ReadonlyArray<string>
  readonly resolve: (from: string, specifier: string) => string | undefined
}

/** Past this many files it is quicker to parse the one than to go on. */
const MOST_FILES = 100

/** Whether neither a text, nor any module that it leads to, imports Effect. No value in such a file is an Effect. */
export function isFarFromEffect(
  { file, text }: { readonly file: string; readonly text: string },
  { specifiersOf, resolve }: Graph,
  isEffect: (from: string, specifier: string) => boolean
): boolean {
  const reached = new Set([file])
  for (const from of reached) {
    const specifiers = from === file ? specifiersIn(text) : specifiersOf(from)
    if (specifiers.some((specifier) => isEffect(from, specifier))) return false
    for (const specifier of specifiers) reached.add(resolve(from, specifier) ?? file)
    if (reached.size > MOST_FILES) return false
  }
  return true
}
