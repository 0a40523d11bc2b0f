import * as Command from "@effect/cli/Command"
import * as path from "node:path"
import { agents } from "../../hook/agents.ts"
import { runHook } from "../../hook/run.ts"
import { argument, oneOf } from "../parameters.ts"
import { gateFlags } from "./flags.ts"

const agent = argument(oneOf(agents), "The agent that sends the event.")

const { preset, only, config, noCache } = gateFlags

export const hook = Command.make("hook", { agent, preset, only, config, noCache }, (given) =>
  runHook(given.agent, {
    preset: given.preset,
    only: given.only,
    cache: !given.noCache,
    configFile: given.config && path.resolve(given.config)
  })
).pipe(Command.withDescription("Answer a coding agent's hook event on standard input."))
