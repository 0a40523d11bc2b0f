import * as path from "node:path"
import picomatch from "picomatch/posix"
import { relativePath } from "./paths.ts"

export type PathTest = (relativePath: string) => boolean

/**
 * Globs read as in .gitignore, plus braces: one without a slash matches at any depth, a folder stands for all that
 * it holds, and a later `!glob` takes files out again.
 */
export function globTest(globs: ReadonlyArray<string>): PathTest {
  const tests = globs.map((glob) => {
    const negated = glob.startsWith("!")
    return { negated, matches: compile(negated ? glob.slice(1) : glob) }
  })
  return (file) => tests.findLast((test) => test.matches(file))?.negated === false
}

/** A glob that climbs out of the folder `from`, as it reads from the folder `to`. Any other stays as it is. */
export const rebaseGlob = (glob: string, from: string, to: string): string =>
  glob.replace(/(?<=^!?)(?:\.\.\/)+/, (climb) => {
    const start = path.resolve(from, climb)
    return start === to ? "./" : `./${relativePath(to, start)}/`
  })

const compiled = new Map<string, PathTest>()

/** A glob costs a millisecond to compile, so that waits for a path that holds the words which it calls for. */
function compile(glob: string): PathTest {
  // Case is set aside, so that `[eE]` counts as a letter.
  const plain = glob.toLowerCase().replace(/(?<!\[[^\]]*)\[([a-z])\1\]/g, "$1")
  const choices = /[\\(|!+]|\.\.|\{[^}]*\{|\[:/.test(glob) ? [] : (plain.match(/\{[^}]*\}|\[.[^\]]*\]|[\w-]+/g) ?? [])
  const required = choices.filter((choice) => /^\{?[\w,-]+\}?$/.test(choice)).map((choice) => choice.replace(/[{}]/g, "").split(","))
  return (file) => {
    const lowered = file.toLowerCase()
    if (!required.every((words) => words.some((word) => lowered.includes(word)))) return false
    const matches = compiled.get(glob) ?? picomatch(expandGlob(glob), { dot: true })
    compiled.set(glob, matches)
    return matches(file)
  }
}

/** The plain globs that one of ours stands for. */
export function expandGlob(glob: string): Array<string> {
  const folderOnly = glob.endsWith("/")
  const body = folderOnly ? glob.slice(0, -1) : glob
  const pattern = body.includes("/") ? body.replace(/^\.?\//, "") : `**/${body}`
  return folderOnly ? [`${pattern}/**`] : [pattern, `${pattern}/**`]
}
