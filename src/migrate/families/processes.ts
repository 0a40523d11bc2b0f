// `Command` and `CommandExecutor`, which are `ChildProcess` and `ChildProcessSpawner`.
import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, kindOf, ownNodes } from "../../fix/code/nodes.ts"
import { asPipe, calling, flagged, nameCalled, parameterFor, renamed } from "../calls.ts"
import { rename } from "../names.ts"
import { type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { accessOn, callAround, callOf, removeItems, stringOf } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"
import { meansValue } from "./service-uses.ts"

/** Each was a step on a command, and is now an option of `make`. */
const OPTIONS: Readonly<Record<string, (value: SgNode) => readonly [key: string, Piece]>> = {
  // Effect 3 added to the parent's environment.
  "Command.env": (env) => ["env", js`${env}, extendEnv: true`],
  "Command.feed": (text) => ["stdin", js`@Stream.encodeText(@Stream.make(${text}))`],
  "Command.runInShell": (shell) => ["shell", shell],
  "Command.stderr": (output) => ["stderr", output],
  "Command.stdin": (input) => ["stdin", input],
  "Command.stdout": (output) => ["stdout", output],
  "Command.workingDirectory": (folder) => ["cwd", folder]
}

/** Moves into `options` the steps that come straight after a command, in a pipe or around it. */
function takeOptions(file: Migration, command: SgNode, options: Map<string, Piece>): void {
  function take(step: SgNode, values: ReadonlyArray<SgNode>): boolean {
    const [value, more] = values
    const option = value && !more ? OPTIONS[nameCalled(file, step) ?? ""]?.(value) : undefined
    return option !== undefined && !options.has(option[0]) && !!options.set(...option)
  }
  const outer = callOf(accessOn(command)) ?? callAround(command)
  const pipe = asPipe(file, outer)
  if (!outer || (pipe?.head ?? argumentsOf(outer)[0])?.id() !== command.id()) return
  const steps = pipe?.steps ?? []
  const left = steps.findIndex((step) => !take(step, argumentsOf(step)))
  if (left >= 0) return removeItems(file, steps.slice(0, left))
  if (!pipe && !take(outer, argumentsOf(outer).slice(1))) return
  file.replace(outer, command)
  takeOptions(file, outer, options)
}

const make: Rewrite = (use) => {
  const [program, ...args] = use.args
  if (!use.call || !program || kindOf(program) === "spread_element")
    return flagged("changed", "ChildProcess.make takes the program, then a list of its arguments.")(use)
  const options = new Map<string, Piece>()
  takeOptions(use.file, use.call, options)
  const fields = [...options].map(([key, value]) => js`${key}: ${value}`)
  return calling(api("ChildProcess.make"), program, js`[${list(args)}]`, fields.length > 0 && js`{ ${list(fields)} }`)
}

/** The TODO goes with the step, if `make` takes that. */
const strayOption: Rewrite = ({ file, node }) => {
  file.todo(
    node,
    "changed",
    "This is now an option of ChildProcess.make. With env, extendEnv keeps the parent's variables."
  )
  file.replace(node, node)
}

const SPAWNER = api("ChildProcessSpawner.ChildProcessSpawner")

const isUtf8 = (node: SgNode): boolean => /^utf-?8$/.test(stringOf(node) ?? "")

/** A function of a command, which is now a method of the spawner. */
const spawning =
  (method: string, isStream = false): Rewrite =>
  (use) => {
    const { file, node, call } = use
    const [command, encoding] = use.args.filter((arg) => !isUtf8(arg))
    if (encoding || stringOf(command) !== undefined)
      return flagged(
        "changed",
        "The spawner reads UTF-8 only. Decode the process's stdout with Stream.decodeText."
      )(use)
    const spawner = parameterFor(file, call ?? node, "spawner")
    const on = (given: Piece): Piece => {
      const using = js`((${spawner}) => ${spawner}.${method}(${given}))`
      return isStream ? js`@Stream.unwrap(${SPAWNER}.useSync${using})` : js`${SPAWNER}.use${using}`
    }
    if (!command) return js`(command: @ChildProcess.Command) => ${on("command")}`
    // Neither can move into a function.
    const waits = ownNodes(command, "yield_expression", "await_expression").length > 0
    return waits ? js`@pipe(${command}, (command) => ${on("command")})` : on(command)
  }

export const processes: Family = {
  apis: {
    "Command.make": make,
    ...forAll("env feed runInShell stderr stdin stdout", strayOption, "Command."),
    "Command.workingDirectory": renamed("ChildProcess.setCwd"),
    "Command.start": spawning("spawn"),
    "Command.exitCode": spawning("exitCode"),
    "Command.string": spawning("string"),
    "Command.lines": spawning("lines"),
    "Command.streamLines": spawning("streamLines", true),
    "Command.stream": ({ args: [command] }) =>
      command && js`@Stream.unwrap(@Effect.map(${command}, (child) => child.stdout))`,
    "CommandExecutor.CommandExecutor": (use) => {
      rename(use, "ChildProcessSpawner.ChildProcessSpawner")
      if (kindOf(use.node).endsWith("type_identifier") && meansValue(use.file, use.node))
        use.file.wrap(use.node, js`${use.node}["Service"]`)
    },
    "CommandExecutor.Process": renamed("ChildProcessSpawner.ChildProcessHandle"),
    "CommandExecutor.Signal": renamed("ChildProcess.Signal")
  },
  properties: {
    start: ({ file, owner, property }) => {
      if (file.typeOf(owner) === "CommandExecutor") file.replace(property, "spawn")
    },
    kill: ({ file, owner, args: [signal] }) => {
      if (signal && file.typeOf(owner) === "Process") file.wrap(signal, js`{ killSignal: ${signal} }`)
    }
  }
}
