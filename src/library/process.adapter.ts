// Answers one call of the library, then ends.
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { runLater } from "../launch/embedded.adapter.ts"
import { ServicesLive } from "../launch/services.ts"
import { commands } from "./commands.ts"
import type { Reply, Request } from "./protocol.ts"

process.once("message", async ({ command, options }: Request) => {
  const reply: Reply = Either.match(await runLater(Effect.provide(commands[command](options), ServicesLive)), {
    onLeft: ({ message }) => ({ failure: message }),
    onRight: (result) => ({ result })
  })
  process.send?.(reply, () => process.disconnect?.())
})

// Also when the caller is gone. A handler runs only between two writes.
process.on("disconnect", () => process.exit())
