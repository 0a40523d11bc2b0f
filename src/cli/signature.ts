import * as CliConfig from "@effect/cli/CliConfig"
import * as Command from "@effect/cli/Command"
import type * as HelpDoc from "@effect/cli/HelpDoc"
import type * as Span from "@effect/cli/HelpDoc/Span"
import type { Usage } from "@effect/cli/Usage"
import * as Match from "effect/Match"
import * as Option from "effect/Option"
import type { AnyCommand } from "./command-list.ts"

/** A flag or a positional argument. */
export interface Parameter {
  /** `--format`, with any short form, or `<paths>`. */
  readonly names: ReadonlyArray<string>
  /** The placeholder of what it takes, such as `file` or `a|b`. A switch takes nothing. */
  readonly value: string | undefined
  readonly optional: boolean
  readonly repeated: boolean
  readonly description: string
}

/** What a command accepts, read back from its @effect/cli definition so that it is declared once. */
export interface Signature {
  readonly summary: string
  readonly flags: ReadonlyArray<Parameter>
  readonly positionals: ReadonlyArray<Parameter>
}

export const longName = (parameter: Parameter): string => parameter.names.at(-1) ?? ""

export const choicesOf = ({ value }: Parameter): Array<string> | undefined =>
  value?.includes("|") ? value.split(/ ?\| ?/) : undefined

const isFlag = ({ names }: Parameter): boolean => names.some((name) => name.startsWith("-"))

/** The first leaf is the command's own name. */
const parametersOf = (command: AnyCommand): Array<Parameter> =>
  leaves(Command.getUsage(command), { optional: false, repeated: false }).slice(1)

/** Without their descriptions, which take time to lay out and which a run does not need. */
export const flagsOf = (command: AnyCommand): Array<Parameter> => parametersOf(command).filter(isFlag)

export function signatureOf(command: AnyCommand): Signature {
  const help = Command.getHelp(command, CliConfig.defaultConfig)
  const descriptions = definitions(help)
  const parameters = parametersOf(command).map((parameter) => ({
    ...parameter,
    description: descriptions.find(({ term }) => parameter.names.every((name) => term.includes(name)))?.text ?? ""
  }))
  return {
    summary: paragraphs(help)[0] ?? "",
    flags: parameters.filter(isFlag),
    positionals: parameters
      .filter((parameter) => !isFlag(parameter))
      .map((parameter) => ({ ...parameter, value: longName(parameter).slice(1, -1) }))
  }
}

type Arity = Pick<Parameter, "optional" | "repeated">

const leaves = (usage: Usage, arity: Arity): Array<Parameter> =>
  Match.value(usage).pipe(
    Match.tag("Named", ({ names, acceptedValues }) => [
      { ...arity, names, value: Option.getOrUndefined(acceptedValues), description: "" }
    ]),
    Match.tag("Optional", (inner) => leaves(inner.usage, { ...arity, optional: true })),
    Match.tag("Repeated", (inner) => leaves(inner.usage, { optional: true, repeated: true })),
    Match.tag("Concat", "Alternation", ({ left, right }) => [...leaves(left, arity), ...leaves(right, arity)]),
    Match.orElse(() => [])
  )

const spanText = (span: Span.Span): string =>
  "left" in span
    ? spanText(span.left) + spanText(span.right)
    : typeof span.value === "string"
      ? span.value
      : spanText(span.value)

const blocks = (doc: HelpDoc.HelpDoc): Array<HelpDoc.HelpDoc> =>
  "left" in doc ? [...blocks(doc.left), ...blocks(doc.right)] : [doc]

export const paragraphs = (doc: HelpDoc.HelpDoc): Array<string> =>
  blocks(doc).flatMap((block) => ("value" in block && !("level" in block) ? [spanText(block.value)] : []))

/** @effect/cli describes a parameter's type first, then gives our words, then remarks on its arity. */
const definitions = (
  doc: HelpDoc.HelpDoc
): Array<{ readonly term: Array<string>; readonly text: string | undefined }> =>
  blocks(doc)
    .flatMap((block) => ("definitions" in block ? block.definitions : []))
    .map(([term, body]) => ({ term: spanText(term).match(/<[^>]+>|-[\w-]+/g) ?? [], text: paragraphs(body)[1] }))
