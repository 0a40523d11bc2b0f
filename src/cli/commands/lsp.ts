import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { flag, toggle, wholeNumber } from "../parameters.ts"
import { config, preset } from "./flags.ts"

const flags = {
  stdio: toggle("stdio", "Talk on standard input and output, as the server always does."),
  // The protocol's library reads it from the command line itself.
  clientProcessId: flag("clientProcessId", wholeNumber, "Stop when this process has ended."),
  preset,
  config
}

export const lsp = Command.make("lsp", flags, (given) =>
  Effect.flatMap(
    Effect.promise(() => import("../../lsp/server.adapter.ts")),
    ({ serve }) => serve({ preset: given.preset, configFile: given.config && path.resolve(given.config) })
  )
).pipe(Command.withDescription("Run the language server, for an editor."))
