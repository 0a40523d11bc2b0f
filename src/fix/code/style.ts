import { codeOf } from "../../syntax/components.ts"
import { perFile, statementsOf, textOf } from "./file.ts"

/** How a file is written, so that new code looks like the old. */
export interface Style {
  readonly quote: '"' | "'"
  readonly semicolon: ";" | ""
  /** One level of indentation. */
  readonly indent: string
  readonly eol: string
  /** What follows the last item of a list that has an item on each line. */
  readonly lastComma: "," | ""
}

const ENDS_IN_SEMICOLON = new Set([
  "import_statement",
  "lexical_declaration",
  "variable_declaration",
  "expression_statement"
])

export const styleOf = perFile((code): Style => {
  const text = codeOf(code.file, code.text)
  const sample = statementsOf(code).find((statement) => ENDS_IN_SEMICOLON.has(String(statement.kind())))
  // In code without semicolons, the one that guards the next line is parsed as the end of this one.
  const hasSemicolons = sample ? /\S;$/.test(textOf(code, sample)) : /;[ \t]*$/m.test(text)
  return {
    quote: (/\b(?:from|import|require)[ (]*(["'])/.exec(text) ?? /(["'])/.exec(text))?.[1] === "'" ? "'" : '"',
    semicolon: hasSemicolons ? ";" : "",
    indent: /^[^\s/*].*[{([][ \t]*[\r\n]+(\t| +)[^\s*]/m.exec(text)?.[1] ?? (/^\t/m.test(text) ? "\t" : "  "),
    lastComma: /,[ \t]*[\r\n]\s*[)}\]]/.test(text) ? "," : "",
    eol: /\r\n?|\n/.exec(text)?.[0] ?? "\n"
  }
})

/** A string literal that holds exactly `text`. */
export function quoted({ quote }: Style, text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return quote + (quote === '"' ? escaped : escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")) + quote
}
