import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import { type Agent, agents } from "../hook/agents.ts"
import { runHook } from "../hook/run.ts"

const agent = Args.choice(agents.map((name): [string, Agent] => [name, name]), { name: "agent" }).pipe(
  Args.withDescription(`The agent that sends the event: ${agents.join(", ")}.`)
)

export const hook = Command.make("hook", { agent }, (given) => runHook(given.agent)).pipe(
  Command.withDescription("Answer a coding agent's hook event on standard input.")
)
