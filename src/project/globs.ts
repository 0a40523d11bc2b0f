import picomatch from "picomatch/posix"

export type PathTest = (relativePath: string) => boolean

/**
 * Globs read as in .gitignore, plus braces: one without a slash matches at any depth, a folder stands for all that
 * it holds, and a later `!glob` takes files out again.
 */
export function globTest(globs: ReadonlyArray<string>): PathTest {
  const tests = globs.map((glob) => {
    const negated = glob.startsWith("!")
    return { negated, matches: picomatch(expandGlob(negated ? glob.slice(1) : glob), { dot: true }) }
  })
  return (file) => tests.findLast((test) => test.matches(file))?.negated === false
}

/** The plain globs that one of ours stands for. */
export function expandGlob(glob: string): Array<string> {
  const folderOnly = glob.endsWith("/")
  const body = folderOnly ? glob.slice(0, -1) : glob
  const pattern = body.includes("/") ? body.replace(/^\.?\//, "") : `**/${body}`
  return folderOnly ? [`${pattern}/**`] : [pattern, `${pattern}/**`]
}
