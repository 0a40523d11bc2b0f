import * as Either from "effect/Either"
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { holdSignals } from "../platform/disk.adapter.ts"
import { astGrepBinary } from "./ast-grep-binary.adapter.ts"
import type { OwnRules } from "./load.ts"
import { type RawMatch, readMatches } from "./output.ts"
import type { YamlFile } from "./sgconfig.ts"

type Definitions = Pick<OwnRules, "config" | "ruleFiles" | "utilFiles">

const UNFILTERED = ["hidden", "dot", "exclude", "global", "parent", "vcs"].map((kind) => `--no-ignore=${kind}`)
const MAX_OUTPUT = 500 * 2 ** 20

/** ast-grep reads only real files. Ours may come from git's index, standard input or a fix in progress, so it gets copies. */
function scanCopies(
  { config, ruleFiles, utilFiles }: Definitions,
  sources: ReadonlyMap<string, string>
): Either.Either<Buffer, string> {
  holdSignals()
  const temporary = fs.mkdtempSync(path.join(os.tmpdir(), "efflint-"))
  const put = (name: string, text: string): void => {
    fs.mkdirSync(path.dirname(path.join(temporary, name)), { recursive: true })
    fs.writeFileSync(path.join(temporary, name), text)
  }
  try {
    for (const [folder, files] of Object.entries({ rules: ruleFiles, utils: utilFiles })) {
      fs.mkdirSync(path.join(temporary, folder))
      for (const [index, { file, text }] of files.entries()) put(`${folder}/${index}/${path.basename(file)}`, text)
    }
    const { languageGlobs, languageInjections } = config
    put(
      "project/sgconfig.yml",
      JSON.stringify({ ruleDirs: ["../rules"], utilDirs: ["../utils"], languageGlobs, languageInjections })
    )
    for (const [name, text] of sources) put(`project/${name}`, text)

    // Severities are ours to decide. As warnings all rules run, and only a failure gives an exit code.
    const args = ["scan", "--format=sarif", "--color=never", "--warning", ...UNFILTERED]
    const { status, signal, stdout, stderr, error } = spawnSync(astGrepBinary(), args, {
      cwd: path.join(temporary, "project"),
      maxBuffer: MAX_OUTPUT
    })
    // Ctrl-C reaches ast-grep too, and is no fault of the rules.
    if (signal === "SIGINT") {
      fs.rmSync(temporary, { recursive: true, force: true })
      process.emit(signal)
    }
    if (error) throw error
    return status === 0
      ? Either.right(stdout)
      : Either.left(String(stderr).replaceAll(temporary, "") || `Error: it was stopped by ${signal}`)
  } finally {
    fs.rmSync(temporary, { recursive: true, force: true })
  }
}

/** ast-grep names a broken rule, but not a broken util or glob. That is in the file without which the complaint changes. */
function culpritOf(own: OwnRules, complaint: string): YamlFile | undefined {
  const index = /[\\/]rules[\\/](\d+)[\\/]/.exec(complaint)?.[1]
  if (index !== undefined) return own.ruleFiles[Number(index)]
  const complaintOf = (some: Definitions): string =>
    Either.match(scanCopies(some, new Map()), { onLeft: String, onRight: () => "" })
  if (complaintOf(own) !== complaint) return undefined
  const without = (left: YamlFile): Definitions => ({
    config: own.config,
    ruleFiles: own.ruleFiles.filter((file) => file !== left),
    utilFiles: own.utilFiles.filter((file) => file !== left)
  })
  return [...own.ruleFiles, ...own.utilFiles].find((file) => complaintOf(without(file)) !== complaint)
}

function causeOf(complaint: string): string {
  const causes = [...complaint.matchAll(/^╰▻ (?:error: )?(.*)/gm)].map(([, cause = ""]) => cause.replace(/\.$/, ""))
  return causes.slice(-2).join(": ") || (/^Error: (.*)/m.exec(complaint)?.[1] ?? complaint.trim())
}

/** Runs own rules on texts, which are given by their paths below the folder of sgconfig.yml. */
export function runAstGrep(
  own: OwnRules,
  sources: ReadonlyMap<string, string>
): Either.Either<Array<RawMatch>, FileError> {
  try {
    return Either.mapBoth(scanCopies(own, sources), {
      onRight: (output) => readMatches(String(output)),
      onLeft: (complaint) =>
        new FileError({
          file: culpritOf(own, complaint)?.file ?? own.configFile,
          reason: `ast-grep cannot run it: ${causeOf(complaint)}.`
        })
    })
  } catch (cause) {
    const [message] = (cause as Error).message.split("\n")
    return Either.left(
      new FileError({ file: own.configFile, reason: `ast-grep could not be run for its rules: ${message}.` })
    )
  }
}
