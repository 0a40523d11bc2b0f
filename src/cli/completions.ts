// @effect/cli has generators of its own, but their bash joins choices into one word and never reaches a nested command,
// none completes paths, and all offer --wizard and --log-level, which efflint does not have.
import { shellWord } from "../core/printable.ts"
import { ruleDocs } from "../rules/catalog.ts"
import { choicesOf, longName, type Parameter, type Signature } from "./signature.ts"

/** Each command by the words that name it. The empty name is efflint with no command. */
type Signatures = ReadonlyMap<string, Signature>

const PATH = /^(?:file|paths?|doc|target)$/

/** What may follow a command's name. */
interface Scope {
  readonly name: string
  readonly subcommands: ReadonlyArray<readonly [name: string, summary: string]>
  readonly flags: ReadonlyArray<Parameter>
  readonly operand: Candidates
}

type Candidates = "files" | ReadonlyArray<string>

function candidatesOf(parameter: Parameter): Candidates {
  const placeholder = parameter.value ?? ""
  if (PATH.test(placeholder)) return "files"
  return placeholder === "id" ? [...ruleDocs.keys()] : (choicesOf(parameter) ?? [])
}

function scopesOf(signatures: Signatures): Array<Scope> {
  const help = { names: ["--help"], value: undefined, optional: true, repeated: false, description: "Show the usage." }
  const lineage = (name: string): Array<string> =>
    name.split(" ").map((_, depth, words) => words.slice(0, depth + 1).join(" "))
  const names = [...new Set([...signatures.keys()].flatMap(lineage))]
  const parentOf = (name: string): string => name.split(" ").slice(0, -1).join(" ")
  return names.map((name) => {
    const { flags = [], positionals: [first] = [] } = signatures.get(name) ?? {}
    const subcommands = names
      .filter((other) => other !== "" && parentOf(other) === name)
      .map((other) => [other.split(" ").at(-1) ?? "", signatures.get(other)?.summary ?? ""] as const)
    return { name, subcommands, flags: [...flags, help], operand: first ? candidatesOf(first) : [] }
  })
}

const indented = (lines: ReadonlyArray<string>): Array<string> => lines.map((line) => `  ${line}`)

/** Shell code for bash and zsh that sets `command` from the first two words, where the cursor has passed them. */
const commandFrom = (scopes: ReadonlyArray<Scope>, typed: string): Array<string> => [
  `case "${typed} " in`,
  ...scopes
    .filter(({ name }) => name !== "")
    .toSorted((a, b) => b.name.length - a.name.length)
    .map(({ name }) => `  '${name} '*) command='${name}' ;;`),
  "esac"
]

function bash(scopes: ReadonlyArray<Scope>): Array<string> {
  const offer = (candidates: Candidates): string =>
    candidates === "files" ? "return" : `words='${candidates.join(" ")}'`
  const cases = scopes.flatMap(({ name, subcommands, flags, operand }) => [
    ...flags.flatMap((flag) =>
      flag.value === undefined
        ? []
        : `${flag.names.map((spelling) => `'${name}:${spelling}:'*`).join("|")}) ${offer(candidatesOf(flag))} ;;`
    ),
    `'${name}:'*:-*) ${offer(flags.map(longName))} ;;`,
    `'${name}:'*) ${offer(subcommands.length > 0 ? subcommands.map(([word]) => word) : operand)} ;;`
  ])
  return [
    "_efflint() {",
    ...indented([
      "local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} command='' words='' IFS=$' \\t\\n'",
      "COMPREPLY=()",
      '# Bash breaks --flag=value at the "=".',
      "[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}",
      "[[ $current == = ]] && current=''",
      ...commandFrom(scopes, "${COMP_WORDS[*]:1:COMP_CWORD-1}"),
      'case "$command:$previous:$current" in',
      ...indented(cases),
      "esac",
      'COMPREPLY=($(compgen -W "$words" -- "$current"))'
    ]),
    "}",
    "complete -o default -F _efflint efflint"
  ]
}

function zsh(scopes: ReadonlyArray<Scope>): Array<string> {
  const action = (candidates: Candidates): string =>
    candidates === "files" ? "_files" : candidates.length === 0 ? " " : `(${candidates.join(" ")})`
  const flagSpecs = (flag: Parameter): Array<string> =>
    flag.names.map((name) => {
      const description = `[${flag.description.replace(/[\\[\]:]/g, "\\$&")}]`
      if (flag.value === undefined) return name + description
      return `*${name}${name.startsWith("--") ? "=" : ""}${description}:value:${action(candidatesOf(flag))}`
    })
  const cases = scopes.flatMap(({ name, subcommands, flags, operand }) => {
    const listed = subcommands.map(([word, summary]) => shellWord(`${word}:${summary}`))
    const specs = [...flags.flatMap(flagSpecs), `*:argument:${action(operand)}`]
    return [
      `'${name}')`,
      ...indented([
        ...(name === "" ? [] : name.split(" ").map(() => "shift words; (( CURRENT-- ))")),
        ...(listed.length > 0
          ? [`subcommands=(${listed.join(" ")})`, "(( CURRENT == 2 )) && _describe command subcommands && return"]
          : []),
        `_arguments ${specs.map(shellWord).join(" \\\n        ")} ;;`
      ])
    ]
  })
  return [
    "#compdef efflint",
    "_efflint() {",
    ...indented([
      "local command='' subcommands",
      ...commandFrom(scopes, "${words[2,CURRENT-1]}"),
      "case $command in",
      ...indented(cases),
      "esac"
    ]),
    "}",
    'if [[ $funcstack[1] == _efflint ]]; then _efflint "$@"; else compdef _efflint efflint; fi'
  ]
}

function fish(scopes: ReadonlyArray<Scope>): Array<string> {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`
  const offer = (candidates: Candidates): string =>
    candidates === "files" ? "--force-files" : `--no-files --arguments ${quoted(candidates.join(" "))}`
  const lines = scopes.flatMap(({ name, subcommands, flags, operand }) =>
    [
      offer(operand),
      ...subcommands.map(([word, summary]) => `--arguments ${word} --description ${quoted(summary)}`),
      ...flags.map((flag) =>
        [
          ...flag.names.map((spelling) => spelling.replace(/^--/, "--long ").replace(/^-(?=\w)/, "--short ")),
          ...(flag.value === undefined ? [] : ["--require-parameter", offer(candidatesOf(flag))]),
          `--description ${quoted(flag.description)}`
        ].join(" ")
      )
    ].map((rest) => `complete --command efflint --condition "__efflint_in '${name}'" ${rest}`)
  )
  const longestFirst = scopes.map(({ name }) => name).toSorted((a, b) => b.length - a.length)
  return [
    "function __efflint_in",
    ...indented([
      "set --local typed (commandline -opc)",
      `for name in ${longestFirst.map(quoted).join(" ")}`,
      '  if test -z "$name"; or string match --quiet -- "$name *" "$typed[2..] "',
      '    test "$name" = "$argv[1]"',
      "    return",
      "  end",
      "end"
    ]),
    "end",
    ...lines
  ]
}

const generators = { bash, zsh, fish }

export type Shell = keyof typeof generators
export const shells = Object.keys(generators) as Array<Shell>

export const completionScript = (shell: Shell, signatures: Signatures): string =>
  `${generators[shell](scopesOf(signatures)).join("\n")}\n`
