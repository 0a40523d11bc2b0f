import * as Effect from "effect/Effect"
import * as path from "node:path"
import { BASELINE_FILE } from "../../baseline/file.ts"
import type { PublishOptions } from "../../check/publish.ts"
import { UsageError } from "../../core/errors.ts"
import { isWithin } from "../../core/paths.ts"
import { formats } from "../../report/formats.ts"
import { type Invocation, MANY_PATHS } from "../../report/next-steps.ts"
import { CONFIG_FILE } from "../../workspace/config.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { type AllGateFlags, refuseTogether } from "./with-gate.ts"

/** A hook may name hundreds of files, which no one wants to read again. */
const MAX_PATHS = 4

const withValue = (flag: string, value: string | undefined): Array<string> => (value === undefined ? [] : [flag, value])

const invocationOf = ({ paths, config, staged, since, preset, only }: AllGateFlags): Invocation => ({
  files: [
    ...withValue("--config", config),
    ...(paths.length > MAX_PATHS ? [MANY_PATHS] : paths.map((file) => (file.startsWith("-") ? `./${file}` : file)))
  ],
  changes: staged ? ["--staged"] : withValue("--since", since),
  rules: [...withValue("--preset", preset), ...only.flatMap((id) => ["--rule", id])]
})

/** `--output-file src/*.ts` and `--output-file efflint.json` are easy to type, and would destroy the user's work. */
const isInput = (file: string): boolean =>
  sourceFiles.matches(file) ||
  ([CONFIG_FILE, BASELINE_FILE].includes(path.basename(file)) && isWithin(path.dirname(file), process.cwd()))

/** How the flags want the report. Those that clash are refused before any work is done. */
export const publishOptions = Effect.fnUntraced(function* (flags: AllGateFlags) {
  const { format, maxWarnings, quiet, statistics, outputFile } = flags
  yield* refuseTogether({ "--color": flags.color, "--no-color": flags.noColor })
  if (statistics && !("statistics" in formats[format]))
    return yield* new UsageError({ message: `--statistics has no ${format} form; use pretty or json.` })
  if (outputFile !== undefined && isInput(path.resolve(outputFile)))
    return yield* new UsageError({
      message: `--output-file cannot be "${outputFile}", which efflint would read as input.`
    })
  const options: PublishOptions = {
    format,
    maxWarnings,
    quiet,
    statistics,
    outputFile:
      outputFile === undefined || ["-", "/dev/stdout"].includes(outputFile) ? undefined : path.resolve(outputFile),
    colour: flags.color || (flags.noColor ? false : undefined),
    invocation: invocationOf(flags)
  }
  return options
})
