// The kinds of flag and argument that commands are declared with. @effect/cli's own choices and integers fail without
// naming the flag or the value, so these take text and judge it themselves.
import * as Args from "@effect/cli/Args"
import * as HelpDoc from "@effect/cli/HelpDoc"
import * as Options from "@effect/cli/Options"
import * as ValidationError from "@effect/cli/ValidationError"
import * as Either from "effect/Either"
import { suggest } from "../core/spelling.ts"

/** What a flag or an argument takes. `read` fails with the rest of a sentence that starts with the parameter's name. */
export interface Value<A> {
  /** Shown in help. Completions offer files, rule ids or the choices of `a|b` by it. */
  readonly placeholder: string
  readonly read: (word: string) => Either.Either<A, string>
}

export const text = (placeholder: string): Value<string> => ({ placeholder, read: Either.right })

export const oneOf = <const A extends string>(choices: ReadonlyArray<A>): Value<A> => ({
  placeholder: choices.join("|"),
  read: (word) =>
    Either.fromNullable(
      choices.find((choice) => choice === word),
      () => `cannot be "${word}"${suggest(word, choices)}`
    )
})

export const wholeNumber: Value<number> = {
  placeholder: "n",
  read: (word) =>
    /^\d{1,15}$/.test(word)
      ? Either.right(Number(word))
      : Either.left(`needs a whole number of 0 or more, not "${word}".`)
}

const invalid = (name: string, problem: string): ValidationError.ValidationError =>
  ValidationError.invalidValue(HelpDoc.p(`--${name} ${problem}`))

const described = <A>(option: Options.Options<A>, description: string, alias?: string): Options.Options<A> =>
  Options.withDescription(alias === undefined ? option : Options.withAlias(option, alias), description)

/** A flag that takes no value. */
export const toggle = (name: string, description: string, alias?: string): Options.Options<boolean> =>
  described(Options.boolean(name), description, alias)

/** A flag that may be given several times. */
export const repeatedFlag = <A>(
  name: string,
  { placeholder, read }: Value<A>,
  description: string,
  alias?: string
): Options.Options<Array<A>> =>
  described(Options.withPseudoName(Options.text(name), placeholder), description, alias).pipe(
    Options.repeated,
    Options.mapEffect((words) => Either.mapLeft(Either.all(words.map(read)), (problem) => invalid(name, problem)))
  )

/** A flag with one value. It may be said twice, as when a package script and its caller both give it. */
export const flag = <A>(
  name: string,
  value: Value<A>,
  description: string,
  alias?: string
): Options.Options<A | undefined> =>
  Options.mapEffect(repeatedFlag(name, value, description, alias), (values) =>
    new Set(values).size > 1
      ? Either.left(invalid(name, "is given twice, with different values."))
      : Either.right(values[0])
  )

export const orDefault = <A>(option: Options.Options<A | undefined>, fallback: NoInfer<A>): Options.Options<A> =>
  Options.map(option, (value) => value ?? fallback)

/** A positional argument. `Args.optional` and `Args.repeated` apply to it. */
export const argument = <A>({ placeholder, read }: Value<A>, description: string): Args.Args<A> =>
  Args.text({ name: placeholder }).pipe(
    Args.withDescription(description),
    Args.mapEffect((word) => Either.mapLeft(read(word), (problem) => HelpDoc.p(`the argument ${problem}`)))
  )
