import * as Effect from "effect/Effect"
import * as path from "node:path"
import { version } from "../../package.json"
import { UsageError } from "../core/errors.ts"
import { nearest, suggest } from "../core/spelling.ts"
import { isAgent } from "../hook/agents.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import { commands, DEFAULT_COMMAND, load, signatures } from "./command-list.ts"
import { commandHelp, overview } from "./help.ts"
import { parse } from "./parse.ts"
import { signatureOf } from "./signature.ts"

const names = Object.keys(commands)
const firstWords = [...new Set(names.map((name) => name.split(" ")[0] as string))]

/** Other linters' commands. By its spelling, `lint` is nearest to `init`. */
const HABITS = new Map(Object.entries({ lint: "check", ci: "check", run: "check", version: "--version" }))

const print = (text: string): Effect.Effect<void, never, Stdio> => Effect.flatMap(Stdio, (stdio) => stdio.out(text))

const printOverview = (prefix: string): Effect.Effect<void, never, Stdio> =>
  Effect.flatMap(signatures(prefix), (all) => print(overview([...all].map(([name, { summary }]) => [name, summary]))))

const run = Effect.fnUntraced(function* (name: string, argv: ReadonlyArray<string>, wantsHelp: boolean) {
  const command = yield* load(name)
  if (wantsHelp) return yield* print(commandHelp(name, signatureOf(command)))
  return yield* command.handler(yield* parse(name, command, argv))
})

/** Runs the command that `argv` names, or `check` if it names none. */
export const dispatch = Effect.fnUntraced(function* (given: ReadonlyArray<string>) {
  const argv = given[0] === "help" ? [...given.slice(1), "--help"] : given
  const beforePaths = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv
  const wantsHelp = beforePaths.includes("--help") || beforePaths.includes("-h")
  if (beforePaths.includes("--version") || argv[0] === "-v" || argv[0] === "-V") return yield* print(`${version}\n`)

  const [first = "", second = ""] = argv
  // The spelling that other programs built on @effect/cli have.
  if (first === "--completions") return yield* run("completions", argv.slice(1), wantsHelp)
  if (names.includes(`${first} ${second}`)) return yield* run(`${first} ${second}`, argv.slice(2), wantsHelp)
  if (first === "hook" && isAgent(second)) {
    return yield* Effect.catchAll(run(first, argv.slice(1), wantsHelp), (error) =>
      Effect.flatMap(
        Effect.promise(() => import("../hook/run.ts")),
        ({ refuseHook }) => refuseHook(second, error)
      )
    )
  }
  if (names.includes(first)) return yield* run(first, argv.slice(1), wantsHelp)
  if (firstWords.includes(first)) {
    if (wantsHelp) return yield* printOverview(`${first} `)
    const actions = names.filter((name) => name.startsWith(`${first} `)).map((name) => name.slice(first.length + 1))
    const cause =
      second === "" || second.startsWith("-") ? `"${first}" needs an action` : `unknown command "${first} ${second}"`
    return yield* new UsageError({ message: cause + suggest(second, actions) })
  }
  if (wantsHelp) return yield* printOverview("")

  const disk = yield* Disk
  for (const word of beforePaths.filter((candidate, index) =>
    index === 0 ? /^[a-z][a-z-]*$/.test(candidate) : firstWords.includes(candidate)
  )) {
    const meant = HABITS.get(word) ?? nearest(word, firstWords)
    if (meant === undefined || (yield* disk.kind(path.resolve(word))) !== undefined) continue
    return yield* new UsageError({
      message:
        meant === word ? `put "${word}" before its flags.` : `unknown command "${word}"; did you mean "${meant}"?`
    })
  }
  return yield* run(DEFAULT_COMMAND, argv, false)
})
