import type { ParserPlugin } from "@babel/parser"
import { loadBabel } from "../syntax/load-babel.cjs"
import { languageOf, parseSource, syntaxErrorCount } from "../syntax/parse.ts"

function babelErrors(file: string, text: string): number {
  const plugins: Array<ParserPlugin> = ["typescript", "decorators-legacy", "decoratorAutoAccessors", "deprecatedImportAssert"]
  if (languageOf(file, text) === "Tsx") plugins.push("jsx")
  try {
    const options = { sourceType: "module", errorRecovery: true, attachComment: false, allowUndeclaredExports: true } as const
    return loadBabel().parse(text, { ...options, plugins }).errors?.length ?? 0
  } catch {
    return Infinity
  }
}

/**
 * Whether a file has more syntax errors after a change than before. Babel judges where it can, since tree-sitter
 * accepts a `yield` outside a generator, a stray `break` and a name declared twice.
 */
export function addsSyntaxError(file: string, before: string, after: string): boolean {
  const errors = babelErrors(file, after)
  if (errors === 0) return false
  const earlier = babelErrors(file, before)
  if (earlier !== Infinity) return errors > earlier
  return syntaxErrorCount(parseSource(file, after)) > syntaxErrorCount(parseSource(file, before))
}
