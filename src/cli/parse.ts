import type * as CliApp from "@effect/cli/CliApp"
import * as CliConfig from "@effect/cli/CliConfig"
import * as Command from "@effect/cli/Command"
import * as CommandDescriptor from "@effect/cli/CommandDescriptor"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { UsageError } from "../core/errors.ts"
import { suggest } from "../core/spelling.ts"
import type { AnyCommand } from "./command-list.ts"
import { choicesOf, flagsOf, longName, type Parameter, paragraphs } from "./signature.ts"

/** No name is longer than this limit, which turns off the library's own search for misspellings. */
const config = CliConfig.make({ isCaseSensitive: true, autoCorrectLimit: Infinity })

/** Only prompts and parameters that look at the disk use these services. We declare none, and spare every run their code. */
const noServices = Context.empty() as Context.Context<CliApp.CliApp.Environment>

/** Other linters' flags, for which the nearest spelling would mislead: `--fix` writes what `--fix-dry-run` only shows. */
const HABITS: Readonly<Record<string, string>> = {
  "--fix-dry-run": 'use "efflint fix --dry-run"',
  "--dry-run": 'use "efflint fix --dry-run"',
  "--diff": 'use "efflint fix --dry-run"',
  "--write": 'use "efflint fix"',
  "--json": "use --format json",
  "--cache": "the cache is on unless you pass --no-cache",
  "--ignore-pattern": `give the path '!<glob>', or list it under "ignore" in efflint.json`
}

const seeHelp = (command: string): string => `see "efflint ${command} --help"`

/** `--format=json` as two words. */
const split = (word: string): Array<string> => /^(--[^=]+)=(.*)$/s.exec(word)?.slice(1) ?? [word]

const named = (flags: ReadonlyArray<Parameter>, word = ""): Parameter | undefined =>
  flags.find(({ names }) => names.includes(word))

const looksLikeFlag = (word: string): boolean => /^-./s.test(word)

const takesValue = (flags: ReadonlyArray<Parameter>, word?: string): boolean => named(flags, word)?.value !== undefined

/** What @effect/cli would let pass in silence: it takes an unknown flag for a path, and a flag for another's value. */
function slipAt(command: string, flags: ReadonlyArray<Parameter>, words: ReadonlyArray<string>, index: number): string {
  const word = words[index] as string
  if (!looksLikeFlag(word) || takesValue(flags, words[index - 1])) return ""
  const [name = word, attached] = split(word)
  const flag = named(flags, name)
  const habit = named(flags, "--stdin-filename") && HABITS[name]
  if (!flag && habit) return `unknown flag "${name}"; ${habit}.`
  if (!flag) return `unknown flag "${name}"${suggest(name, [...flags.map(longName), "--help"], seeHelp(command))}`
  if (flag.value === undefined) return attached === undefined ? "" : `${name} takes no value.`
  const next = words[index + 1]
  const value = attached ?? (next?.startsWith("--") ? undefined : next)
  const choices = choicesOf(flag)
  return value && !named(flags, value) ? "" : `${name} needs a value${choices ? `: one of ${choices.join(", ")}` : ""}.`
}

/**
 * The words in the order that @effect/cli reads rightly. A switch would swallow a path named `true` after it, and would
 * be taken for a path the second time, so operands go behind `--` and each switch is said once.
 */
function unambiguous(flags: ReadonlyArray<Parameter>, words: ReadonlyArray<string>): Array<string> {
  const switches = flags.filter(({ names, value }) => value === undefined && names.some((name) => words.includes(name)))
  const isOperand = (word: string, index: number): boolean =>
    !looksLikeFlag(word) && !takesValue(flags, words[index - 1])
  const valued = words.filter((word, index) => !isOperand(word, index) && !named(switches, word))
  return [...switches.map(longName), ...valued.flatMap(split), "--", ...words.filter(isOperand)]
}

/** The input for a command's handler, from the words after its name. Any failure is one sentence. */
export const parse = Effect.fnUntraced(function* (name: string, command: AnyCommand, argv: ReadonlyArray<string>) {
  const flags = flagsOf(command)
  const dashes = argv.includes("--") ? argv.indexOf("--") : argv.length
  const words = argv.slice(0, dashes)
  const slip = words.map((_, index) => slipAt(name, flags, words, index)).find(Boolean)
  if (slip) return yield* new UsageError({ message: slip })

  const line = [...Command.getNames(command), ...unambiguous(flags, words), ...argv.slice(dashes + 1)]
  const directive = yield* CommandDescriptor.parse(command.descriptor, line, config).pipe(
    Effect.provide(noServices),
    Effect.mapError(({ error }) => {
      const [sentence = ""] = paragraphs(error)
      const [, missing] = /^Missing argument (<.*?>)/.exec(sentence) ?? []
      return new UsageError({ message: missing ? `"${name}" needs ${missing}; ${seeHelp(name)}.` : sentence })
    })
  )
  // Only --help and its kin give no value, and the guard has refused those.
  if (!("value" in directive)) return yield* Effect.dieMessage("a built-in flag was parsed")
  const [extra] = directive.leftover
  if (extra === undefined) return directive.value
  return yield* new UsageError({ message: `unexpected argument "${extra}"; ${seeHelp(name)}.` })
})
