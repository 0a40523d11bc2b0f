import { spawnSync } from "node:child_process"
import { expect, test } from "vitest"
import { shellWord } from "../../src/core/printable.ts"
import { project } from "../support/project.ts"

const isInstalled = (shell) => spawnSync(shell, ["--version"]).status === 0

/** What has been typed, and what Tab must then offer. */
const CASES = [
  ["efflint expl", ["explain"]],
  ["efflint --stat", ["--statistics"]],
  ["efflint scan --format j", ["json", "junit"]],
  ["efflint fix src --dry", ["--dry-run"]],
  ["efflint scan --rule no-try-c", ["no-try-catch"]],
  ["efflint explain no-try-c", ["no-try-catch"]],
  ["efflint drift li", ["link", "lint"]],
  ["efflint drift check --format t", ["text"]],
  ["efflint new-rule --he", ["--help"]],
  ["efflint hook cl", ["claude"]]
]

/** For each shell, a program that loads the script and prints a line of candidates for each case. */
const PROGRAMS = {
  bash: (lines) =>
    lines.map(
      (line) => `COMP_WORDS=(${line}); COMP_CWORD=${line.split(" ").length - 1}; _efflint; echo "\${COMPREPLY[*]}"`
    ),
  fish: (lines) => lines.map((line) => `echo (complete --do-complete ${shellWord(line)} | cut -f1)`),
  // zsh completes only in its line editor, so one runs on a pseudo-terminal and writes down what is offered.
  zsh: (lines) => [
    "zmodload zsh/zpty",
    "zpty editor zsh -fi",
    `zpty -w editor ${shellWord(
      [
        "autoload -U compinit; compinit -uD; source ./script",
        'compadd() { [[ $* == *-[OAD]\\ * ]] && { builtin compadd "$@"; return }; local -a all; builtin compadd -O all "$@"; print -rn -- "$all " >> offered; builtin compadd "$@" }',
        "finish() { print >> offered; BUFFER= }; zle -N finish; bindkey '^G' finish; unsetopt autolist"
      ].join("; ")
    )}`,
    ...lines.map((line) => `zpty -wn editor ${shellWord(`${line}\t\x07`)}`),
    "zpty -w editor exit",
    "zpty -r editor > /dev/null",
    "cat offered"
  ]
}

for (const [shell, program] of Object.entries(PROGRAMS)) {
  test.runIf(isInstalled(shell))(`${shell} completes commands, flags, choices and rule ids`, () => {
    const made = project()
    made.write({ script: made.run(["completions", shell]).stdout })
    const lines = [...(shell === "zsh" ? [] : ["source ./script"]), ...program(CASES.map(([typed]) => typed))]
    const { stdout, stderr } = spawnSync(shell, ["-c", lines.join("\n")], {
      cwd: made.root,
      env: { ...process.env, HOME: made.root, TERM: "xterm" },
      encoding: "utf8",
      timeout: 20_000
    })
    const offered = stdout.split("\n").map((line) => [...new Set(line.match(/\S+/g))].sort())
    expect(stderr).toBe("")
    expect(CASES.map(([typed], index) => [typed, offered[index]])).toEqual(CASES)
  })
}
