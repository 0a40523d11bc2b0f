import * as Args from "@effect/cli/Args"
import * as Options from "@effect/cli/Options"
import { type Format, formats } from "../../report/formats.ts"
import { presets } from "../../workspace/config.ts"
import { argument, flag, oneOf, orDefault, repeatedFlag, text, toggle, wholeNumber } from "../parameters.ts"

export const config = flag("config", text("file"), "Use this file in place of the nearest efflint.json.", "c")

export const preset = flag("preset", oneOf(presets), "The set of rules to run.")

/** The flags of every command that judges files. */
export const gateFlags = {
  paths: Args.repeated(argument(text("paths"), "Files, folders and globs. The default is the working directory.")),
  format: orDefault(
    flag("format", oneOf(Object.keys(formats) as Array<Format>), "The form of the report. The default is pretty.", "f"),
    "pretty"
  ),
  preset,
  only: Options.map(
    repeatedFlag("rule", text("id"), "Run only this rule. Repeat the flag, or use commas, for several."),
    (lists) => lists.flatMap((list) => list.split(","))
  ),
  staged: toggle("staged", "Judge only what is staged for the next commit, as it is in git's index."),
  since: flag("since", text("ref"), "Judge only files that differ from the merge base with this git ref."),
  stdinFilename: flag(
    "stdin-filename",
    text("file"),
    "Read one source file from standard input, as if it had this path."
  ),
  maxWarnings: flag("max-warnings", wholeNumber, "Exit 1 when there are more warnings than this."),
  quiet: toggle("quiet", "Show errors only.", "q"),
  statistics: toggle("statistics", "Show counts by rule, in place of the findings."),
  outputFile: flag("output-file", text("file"), "Write the report to this file.", "o"),
  color: toggle("color", "Colour the report, even in a pipe."),
  noColor: toggle("no-color", "Do not colour the report."),
  noBaseline: toggle("no-baseline", "Also report the findings that the baseline accepts."),
  config,
  noCache: toggle("no-cache", "Neither read nor write the cache.")
}

/** The flags of `fix` that `--fix` takes too. */
export const fixFlags = {
  unsafe: toggle("unsafe", "Also make the fixes that change a signature or behaviour."),
  noFormatter: toggle("no-formatter", "Do not run the project's formatter on the fixed files.")
}
