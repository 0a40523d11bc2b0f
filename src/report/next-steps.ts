import { printable, shellWord } from "../core/printable.ts"
import { table } from "./layout.ts"
import { bugsOf, countOf, type Report } from "./report.ts"
import { countsByRule } from "./statistics.ts"

/** What a run was asked about, as words of a command line, so that a suggested command is about the same. */
export interface Invocation {
  /** Its paths and `--config`. */
  readonly files: ReadonlyArray<string>
  /** Its `--staged` or `--since`. */
  readonly changes: ReadonlyArray<string>
  /** Its `--preset` and `--rule`. */
  readonly rules: ReadonlyArray<string>
}

/** Stands for paths that are too many to repeat. */
export const MANY_PATHS = "<paths>"

const plainRun: Invocation = { files: [], changes: [], rules: [] }

/** The commands that shorten a long report, the most useful first. */
export function nextSteps(report: Report, { files, changes, rules }: Invocation = plainRun): string {
  const { findings, accepted = [], changesOnly } = report
  const bugs = bugsOf(report).length
  const { safe, unsafe } = countOf(findings)
  const first = countsByRule(report)[0]?.rule ?? ""
  const same = [...rules, ...changes, ...files]
  // Accepting findings is a step in adopting efflint. Later, it would hide new ones.
  const isAdopting =
    accepted.length === 0 &&
    !changesOnly &&
    !files.includes(MANY_PATHS) &&
    findings.some(({ rule }) => rule !== "doc-drift")
  const steps: ReadonlyArray<readonly [applies: boolean, words: ReadonlyArray<string>, purpose: string]> = [
    [bugs > 0 && bugs < findings.length, ["scan", "--preset", "bugs", ...changes, ...files], "shows the bugs alone"],
    [safe > 0, ["fix", ...same], `repairs ${safe}`],
    [unsafe > 0, ["fix", "--unsafe", ...same], `repairs ${unsafe}${safe > 0 ? " more" : ""}, for you to review`],
    [true, ["explain", first], "gives a rule's reason and examples"],
    [isAdopting, ["baseline", ...rules, ...files], "accepts what remains, so that only new findings fail"]
  ]
  const rows = steps.flatMap(([applies, words, purpose]) =>
    applies
      ? [
          [
            `  efflint ${printable(words.map((word) => (word === MANY_PATHS ? word : shellWord(word))).join(" "))}`,
            purpose
          ]
        ]
      : []
  )
  return `Next:\n${table(rows).trimEnd()}`
}
