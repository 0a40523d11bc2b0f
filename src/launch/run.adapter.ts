import * as Effect from "effect/Effect"
import type { Failure } from "../core/errors.ts"
import { printable } from "../core/printable.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import { type Services, ServicesLive } from "./services.ts"

const giveUp = (message: string): Effect.Effect<void, never, Stdio> =>
  Effect.flatMap(Stdio, (stdio) => Effect.zipRight(stdio.setExitCode(2), stdio.err(`efflint: ${printable(message)}\n`)))

/** The only place that runs an Effect. Whatever goes wrong ends as one line on stderr and exit 2. */
export function run(program: Effect.Effect<void, Failure, Services>): void {
  program.pipe(
    Effect.catchAll((failure) => giveUp(failure.message)),
    Effect.catchAllDefect((defect) => {
      if ((defect as NodeJS.ErrnoException | undefined)?.syscall === "uv_cwd")
        return giveUp("the working directory no longer exists.")
      if (process.env.EFFLINT_DEBUG) console.error(defect)
      return giveUp(`internal error: ${String(defect)} (set EFFLINT_DEBUG=1 for the stack).`)
    }),
    Effect.provide(ServicesLive),
    // A natural end would free every syntax tree first. One more turn lets a stream tell of a failed write.
    Effect.map(() => setImmediate(() => process.exit())),
    Effect.runFork
  )
}
