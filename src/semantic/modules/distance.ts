// Much of a project has nothing to do with Effect, and its imports show that without any parser.
import type { Project } from "../project.ts"
import type { Fact } from "./facts.ts"

/** It also takes what only looks like an import, which at worst makes a file seem nearer to Effect than it is. */
const IMPORT = /\b(?:from|import|require)(?:[\s(]|\/\*[^*]*\*\/|\/\/.*\n)*["'`]([^"'`\n]+)["'`]/g

export const specifiersIn = (text: string): Array<string> =>
  Array.from(text.matchAll(IMPORT), ([, specifier]) => specifier as string)

/** What a file seems to import, by its text alone. */
export const SPECIFIERS: Fact<ReadonlyArray<string>> = { name: "specifiers", of: (_, text = "") => specifiersIn(text) }

/** Past this many files it is quicker to parse the one than to go on. */
const MOST_FILES = 100

/** Whether neither a text, nor any module that it leads to, imports Effect. No value in such a file is an Effect. */
export function isFarFromEffect(
  { file, text }: { readonly file: string; readonly text: string },
  { factOf, resolve }: Project,
  isEffect: (from: string, specifier: string) => boolean
): boolean {
  const reached = new Set([file])
  for (const from of reached) {
    const specifiers = from === file ? specifiersIn(text) : factOf(SPECIFIERS, from)
    if (specifiers.some((specifier) => isEffect(from, specifier))) return false
    for (const specifier of specifiers) reached.add(resolve(from, specifier) ?? file)
    if (reached.size > MOST_FILES) return false
  }
  return true
}
