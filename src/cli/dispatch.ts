import * as CommandDescriptor from "@effect/cli/CommandDescriptor"
import * as CliConfig from "@effect/cli/CliConfig"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import * as NodeTerminal from "@effect/platform-node/NodeTerminal"
import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as path from "node:path"
import { version } from "../../package.json"
import { isAgent } from "../hook/agents.ts"
import { Disk } from "../project/disk.adapter.ts"
import { UsageError } from "../project/errors.ts"
import { nearest, suggest } from "../project/spelling.ts"
import { checkArguments } from "./arguments.ts"
import { type AnyCommand, commands } from "./commands.ts"
import { commandHelp, overview } from "./help.ts"
import { paragraphs, signatureOf } from "./signature.ts"
import { Stdio } from "./stdio.adapter.ts"

const names = Object.keys(commands)
const firstWords = [...new Set(names.map((name) => name.split(" ")[0] as string))]

const load = (name: string): Effect.Effect<AnyCommand> => Effect.promise(commands[name] as () => Promise<AnyCommand>)

const print = (text: string): Effect.Effect<void, never, Stdio> => Effect.flatMap(Stdio, (stdio) => stdio.out(text))

const printOverview = (prefix: string): Effect.Effect<void, never, Stdio> =>
  Effect.forEach(
    names.filter((name) => name.startsWith(prefix)),
    (name) => Effect.map(load(name), (command) => [name, signatureOf(command).summary] as const)
  ).pipe(Effect.flatMap((rows) => print(overview(rows))))

const ParserServices = Layer.mergeAll(NodeFileSystem.layer, NodePath.layer, NodeTerminal.layer)

const run = Effect.fnUntraced(function* (name: string, argv: ReadonlyArray<string>, wantsHelp: boolean) {
  const command = yield* load(name)
  const signature = signatureOf(command)
  if (wantsHelp) return yield* print(commandHelp(name, signature))
  const { flags, positionals } = yield* checkArguments(name, signature, argv)
  // Parsing through the descriptor keeps @effect/cli from printing errors of its own.
  const words = [...Command.getNames(command)].slice(0, 1).concat(flags, "--", positionals)
  const directive = yield* CommandDescriptor.parse(command.descriptor, words, CliConfig.make({ isCaseSensitive: true })).pipe(
    Effect.mapError(({ error }) => new UsageError({ message: paragraphs(error).join(" ") })),
    Effect.provide(ParserServices)
  )
  if (!("value" in directive)) return yield* print(commandHelp(name, signature))
  return yield* command.handler(directive.value)
})

/** Runs the command that `argv` names, or `check` if it names none. */
export const dispatch = Effect.fnUntraced(function* (given: ReadonlyArray<string>) {
  const argv = given[0] === "help" ? [...given.slice(1), "--help"] : given
  const beforePaths = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv
  const wantsHelp = beforePaths.includes("--help") || beforePaths.includes("-h")
  if (beforePaths.includes("--version") || argv[0] === "-v" || argv[0] === "-V") return yield* print(`${version}\n`)

  const [first = "", second = ""] = argv
  if (names.includes(`${first} ${second}`)) return yield* run(`${first} ${second}`, argv.slice(2), wantsHelp)
  if (first === "hook" && isAgent(second)) {
    return yield* Effect.catchAll(run(first, argv.slice(1), wantsHelp), (error) =>
      Effect.flatMap(Effect.promise(() => import("../hook/run.ts")), ({ refuseHook }) => refuseHook(second, error))
    )
  }
  if (names.includes(first)) return yield* run(first, argv.slice(1), wantsHelp)
  if (firstWords.includes(first)) {
    if (wantsHelp) return yield* printOverview(`${first} `)
    const actions = names.filter((name) => name.startsWith(`${first} `)).map((name) => name.slice(first.length + 1))
    const cause = second === "" || second.startsWith("-") ? `"${first}" needs an action` : `unknown command "${first} ${second}"`
    return yield* new UsageError({ message: cause + suggest(second, actions) })
  }
  if (wantsHelp) return yield* printOverview("")

  const disk = yield* Disk
  for (const word of beforePaths.filter((candidate, index) => (index === 0 ? /^[a-z][a-z-]*$/.test(candidate) : firstWords.includes(candidate)))) {
    const meant = nearest(word, firstWords)
    if (meant === undefined || (yield* disk.kind(path.resolve(word))) !== undefined) continue
    return yield* new UsageError({
      message: meant === word ? `put "${word}" before its flags.` : `unknown command "${word}"; did you mean "${meant}"?`
    })
  }
  return yield* run("check", argv, false)
})
