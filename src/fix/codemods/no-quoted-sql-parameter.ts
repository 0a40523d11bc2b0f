import type { Edit } from "../../core/edit.ts"
import { extentOf } from "../../syntax/parse.ts"
import { textOf } from "../code/file.ts"
import { kindOf, partsOf } from "../code/nodes.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"

const VALUE = "\0"
const TOKEN = /--[^\n]*|\/\*[^]*?(?:\*\/|$)|"[^"]*"|'(?:[^']|'')*'/g

/** After these, SQL takes a literal and no parameter: `INTERVAL '1 day'`, `E'\n'`. */
const TYPED_LITERAL = /(?:\b(?:interval|date|time|timestamp|timestamptz|zone|uuid|jsonb?)\s+|\b[benx]|&)$/i

/** These statements take no parameters at all. */
const NO_PARAMETERS = /^\s*(?:create|alter|drop|set|comment|pragma|notify|copy|do|grant)\b/i

export const noQuotedSqlParameter: Codemod = ({ node, source }) => {
  const template = node.field("arguments")
  if (!template) return decline("it is not a template")
  const { start, end } = extentOf(template)
  const values = partsOf(template)
    .filter((part) => kindOf(part) === "template_substitution")
    .map(extentOf)
  // The query with each value blanked out, so that quotes within the values do not count.
  const query =
    values
      .map(
        (value, index) =>
          source.text.slice(values[index - 1]?.end ?? start, value.start) + VALUE.repeat(value.end - value.start)
      )
      .join("") + source.text.slice(values.at(-1)?.end ?? start, end)
  if (NO_PARAMETERS.test(query.slice(1))) return decline("the statement takes no parameters")

  const lengths = new Map(values.map((value) => [value.start, value.end - value.start]))
  const edits: Array<Edit> = []
  for (const { 0: token, index } of query.matchAll(TOKEN)) {
    if (!token.startsWith("'") || !token.includes(VALUE)) continue
    const inside = { start: start + index + 1, end: start + index + token.length - 1 }
    const written = textOf(source, inside)
    if (TYPED_LITERAL.test(query.slice(Math.max(0, index - 40), index)))
      return decline("SQL takes only a literal there")
    if (/\\|''/.test(token.slice(1, -1))) return decline("the quoted text has an escape")
    if (/\.(?:unsafe|literal|raw)\(|\bsql\b/.test(written)) return decline("the value is a piece of SQL")
    const isOneValue = lengths.get(inside.start) === written.length
    edits.push(replace({ start: inside.start - 1, end: inside.end + 1 }, isOneValue ? written : `\${\`${written}\`}`))
  }
  return edits.length > 0 ? unsafe(...edits) : decline("the quotes cannot be paired")
}
