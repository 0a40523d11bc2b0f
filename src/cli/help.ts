import { longName, type Parameter, type Signature } from "./signature.ts"

type Row = readonly [term: string, text: string]

const WIDEST_TERM = 28

function section(title: string, rows: ReadonlyArray<Row>): Array<string> {
  if (rows.length === 0) return []
  const width = Math.min(WIDEST_TERM, Math.max(...rows.map(([term]) => term.length)))
  const line = ([term, text]: Row): string =>
    `  ${term.length > width ? `${term}\n  ${" ".repeat(width)}` : term.padEnd(width)}  ${text}`.trimEnd()
  return ["", `${title}:`, ...rows.map(line)]
}

const positionalTerm = (parameter: Parameter): string =>
  parameter.optional ? `[${longName(parameter).slice(1, -1)}${parameter.repeated ? "..." : ""}]` : longName(parameter)

const flagTerm = ({ names, value }: Parameter): string => names.join(", ") + (value === undefined ? "" : ` <${value}>`)

export const commandHelp = (name: string, { summary, flags, positionals }: Signature): string =>
  [
    summary,
    "",
    `Usage: ${["efflint", name, ...(flags.length > 0 ? ["[flags]"] : []), ...positionals.map(positionalTerm)].join(" ")}`,
    ...section(
      "Arguments",
      positionals.map((parameter) => [positionalTerm(parameter), parameter.description])
    ),
    ...section(
      "Flags",
      flags.map((flag) => [flagTerm(flag), flag.description])
    ),
    ""
  ].join("\n")

export const overview = (commands: ReadonlyArray<Row>): string =>
  [
    "Lints and repairs TypeScript written with Effect, and fails when docs drift from code.",
    "",
    "Usage: efflint [command] [flags] [paths...]",
    ...section("Commands", commands),
    "",
    'With no command, efflint runs "check". "efflint <command> --help" lists its flags.',
    "Exit codes: 0 clean, 1 findings or stale docs, 2 the job could not be done.",
    ""
  ].join("\n")
