import * as Either from "effect/Either"
import { UsageError } from "../project/errors.ts"
import { suggest } from "../project/spelling.ts"
import type { Parameter, Signature } from "./signature.ts"

export interface Arguments {
  readonly flags: ReadonlyArray<string>
  readonly positionals: ReadonlyArray<string>
}

export const longName = (parameter: Parameter): string => parameter.names.at(-1) ?? ""

const refuse = (message: string): Either.Either<never, UsageError> => Either.left(new UsageError({ message }))

/**
 * Checks a command line and rewrites it to a form with one reading. Left alone, @effect/cli takes an unknown flag
 * for a path, and lets a switch swallow a path named `true`.
 */
export function checkArguments(command: string, signature: Signature, argv: ReadonlyArray<string>): Either.Either<Arguments, UsageError> {
  const flags: Array<string> = []
  const positionals: Array<string> = []
  const seen = new Map<Parameter, string>()
  const seeHelp = `see "efflint ${command} --help"`

  for (let index = 0; index < argv.length; index++) {
    const word = argv[index] as string
    if (word === "--") {
      positionals.push(...argv.slice(index + 1))
      break
    }
    if (!word.startsWith("-") || word === "-") {
      positionals.push(word)
      continue
    }
    const [, name = word, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? []
    const flag = signature.flags.find(({ names }) => names.includes(name))
    if (!flag) return refuse(`unknown flag "${name}"${suggest(name, [...signature.flags.map(longName), "--help"], seeHelp)}`)

    const value = flag.value === undefined ? attached : (attached ?? argv[++index])
    const problem = valueProblem(flag, value, attached !== undefined)
    if (problem) return refuse(`${name} ${problem}`)
    const earlier = seen.get(flag)
    seen.set(flag, value ?? "true")
    if (earlier === undefined || flag.repeated) flags.push(longName(flag), value ?? "true")
    else if (earlier !== seen.get(flag)) return refuse(`${name} is given twice, with different values.`)
  }

  const missing = signature.positionals.filter(({ optional }) => !optional)[positionals.length]
  if (missing) return refuse(`"${command}" needs ${longName(missing)}; ${seeHelp}.`)
  const extra = signature.positionals.some(({ repeated }) => repeated) ? undefined : positionals[signature.positionals.length]
  if (extra !== undefined) return refuse(`unexpected argument "${extra}"; ${seeHelp}.`)
  for (const [index, parameter] of signature.positionals.entries()) {
    const given = positionals[index]
    const problem = given === undefined || parameter.value === undefined ? undefined : valueProblem(parameter, given, true)
    if (problem) return refuse(`${longName(parameter)} ${problem}`)
  }
  return Either.right({ flags, positionals })
}

function valueProblem({ value: kind }: Parameter, value: string | undefined, attached: boolean): string | undefined {
  if (kind === undefined) return value === undefined ? undefined : "takes no value."
  const choices = kind.includes(" | ") ? kind.split(" | ") : undefined
  if (!value || (!attached && value.startsWith("--"))) return `needs a value${choices ? `: one of ${choices.join(", ")}` : ""}.`
  if (choices && !choices.includes(value)) return `cannot be "${value}"${suggest(value, choices)}`
  if (kind === "integer" && !/^\d{1,15}$/.test(value)) return `needs a whole number of 0 or more, not "${value}".`
  return undefined
}
