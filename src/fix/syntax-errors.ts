import { codeOf } from "../syntax/components.ts"
import { errorCountOf } from "../syntax/oxc.adapter.ts"
import { languageOf } from "../syntax/parse.ts"

const errorsIn = (file: string, text: string): number =>
  errorCountOf(codeOf(file, text), languageOf(file, text) === "Tsx" ? "tsx" : "ts")

/**
 * Whether a file has more syntax errors after a change than before. oxc judges, since tree-sitter accepts a `yield`
 * outside a generator, a stray `break` and a name declared twice.
 */
export function addsSyntaxError(file: string, before: string, after: string): boolean {
  const errors = errorsIn(file, after)
  return errors > 0 && errors > errorsIn(file, before)
}
