import * as Effect from "effect/Effect"
import type { Failure } from "./cli/commands.ts"
import { type Services, ServicesLive } from "./cli/services.ts"
import { Stdio } from "./cli/stdio.adapter.ts"
import { isAgent } from "./hook/agents.ts"
import { printable } from "./report/printable.ts"

const argv = process.argv.slice(2)
const [command, agent] = argv

// A hook runs after every edit, so it is spared loading the command-line parser.
const program: Effect.Effect<void, Failure, Services> =
  argv.length === 2 && command === "hook" && isAgent(agent)
    ? Effect.flatMap(Effect.promise(() => import("./hook/run.ts")), ({ runHook }) => runHook(agent))
    : Effect.flatMap(Effect.promise(() => import("./cli/dispatch.ts")), ({ dispatch }) => dispatch(argv))

const giveUp = (message: string): Effect.Effect<void, never, Stdio> =>
  Effect.flatMap(Stdio, (stdio) => Effect.zipRight(stdio.setExitCode(2), stdio.err(`efflint: ${printable(message)}\n`)))

// Node's default would kill the process in the middle of a write. A handler runs between writes, which are synchronous.
for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]] as const) process.on(signal, () => process.exit(code))

program.pipe(
  Effect.catchAll((failure) => giveUp(failure.message)),
  Effect.catchAllDefect((defect) => {
    if (process.env.EFFLINT_DEBUG) console.error(defect)
    return giveUp(`internal error: ${String(defect)} (set EFFLINT_DEBUG=1 for the stack).`)
  }),
  Effect.provide(ServicesLive),
  Effect.runFork
)
