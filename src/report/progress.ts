import * as Effect from "effect/Effect"
import type { Stdio } from "../platform/stdio.adapter.ts"

export interface Progress {
  readonly show: (done: number) => Effect.Effect<void>
  readonly clear: Effect.Effect<void>
}

const CLEAR_LINE = "\r\x1b[K"

/** Says how far a long run has come: on one line at a terminal, and now and then in a log. A short run says nothing. */
export function makeProgress(stdio: Stdio["Type"], total: number, verb = "Scanned"): Progress {
  const redraws = stdio.isTerminal("err") && process.env.TERM !== "dumb"
  const [delay, interval] = redraws ? [500, 100] : [10_000, 10_000]
  let due = performance.now() + delay
  let shown = false
  return {
    show: (done) => {
      if (performance.now() < due) return Effect.void
      due = performance.now() + interval
      shown = true
      const text = `${verb} ${done} of ${total} files`
      return stdio.err(redraws ? CLEAR_LINE + text : `${text}\n`)
    },
    clear: Effect.suspend(() => (shown && redraws ? stdio.err(CLEAR_LINE) : Effect.void))
  }
}
