import * as Args from "@effect/cli/Args"
import * as Options from "@effect/cli/Options"
import * as Option from "effect/Option"
import { presets } from "../project/config.ts"
import { type Format, formats } from "../report/formats.ts"

export const optional = <A>(option: Options.Options<A>, description: string): Options.Options<A | undefined> =>
  option.pipe(Options.withDescription(description), Options.optional, Options.map(Option.getOrUndefined))

export const toggle = (name: string, description: string): Options.Options<boolean> =>
  Options.boolean(name).pipe(Options.withDescription(description))

export const config = optional(Options.text("config"), "Use this file in place of the nearest efflint.json.")

export const preset = optional(Options.choice("preset", presets), "The set of rules to run.")

/** The flags of every command that judges files. */
export const gateFlags = {
  paths: Args.text({ name: "paths" }).pipe(Args.withDescription("Files and folders. The default is the working directory."), Args.repeated),
  format: Options.choice("format", Object.keys(formats) as Array<Format>).pipe(
    Options.withDescription("The form of the report. The default is pretty."),
    Options.withDefault<Format>("pretty")
  ),
  preset,
  only: Options.text("rule").pipe(Options.withDescription("Run only this rule. Repeat the flag for several."), Options.repeated),
  staged: toggle("staged", "Judge only what is staged for the next commit, as it is in git's index."),
  since: optional(Options.text("since"), "Judge only files that differ from the merge base with this git ref."),
  stdinFilename: optional(Options.text("stdin-filename"), "Read one source file from standard input, as if it had this path."),
  maxWarnings: optional(Options.integer("max-warnings"), "Exit 1 when there are more warnings than this."),
  config,
  noCache: toggle("no-cache", "Neither read nor write the cache.")
}
