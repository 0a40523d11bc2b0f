import * as Effect from "effect/Effect"
import { printable, printableJson } from "../core/printable.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import type { Agent } from "./agents.ts"
import type { HookEvent } from "./event.ts"

/**
 * Claude Code takes 10,000 characters, and Codex 2,500 tokens, which it reckons as 4 bytes each. Cursor and Gemini
 * state no limit. This leaves room for the sentence that introduces a report.
 */
export const MAX_REPORT_BYTES = 9000

const MAX_NOTICES = 5

export interface Answer {
  /** For the model. At stop, this sends the agent back to work. */
  readonly feedback?: string | undefined
  /** For the person: what could not be checked, or was left as it is. */
  readonly notices: ReadonlyArray<string>
}

/** Cursor also runs the hooks in Claude Code's settings. Its own names for events start in lower case. */
const speaksCursor = (agent: Agent, event: HookEvent | undefined): boolean =>
  agent === "cursor" || /^[a-z]/.test(event?.name ?? "")

// After an edit, feedback is added to the tool's result. Blocking would replace that result in Codex and Gemini.
function feedbackFields(agent: Agent, event: HookEvent, text: string): object {
  if (speaksCursor(agent, event))
    return event.moment === "edit" ? { additional_context: text } : { followup_message: text }
  if (event.moment === "edit") return { hookSpecificOutput: { hookEventName: event.name, additionalContext: text } }
  return { decision: agent === "gemini" ? "deny" : "block", reason: text }
}

/** Writes one JSON object, or nothing. The exit code is never 2, which every agent takes as an order to block. */
export const reply = Effect.fnUntraced(function* (
  agent: Agent,
  event: HookEvent | undefined,
  { feedback, notices }: Answer
) {
  const stdio = yield* Stdio
  const more = notices.length > MAX_NOTICES ? [`and ${notices.length - MAX_NOTICES} more; run "efflint check".`] : []
  const notice = [...notices.slice(0, MAX_NOTICES), ...more].map((line) => `efflint: ${printable(line)}`).join("\n")
  const isCursor = speaksCursor(agent, event)
  const fields = {
    ...(event && feedback !== undefined && feedbackFields(agent, event, feedback)),
    ...(notice !== "" && !isCursor && { systemMessage: notice })
  }
  if (Object.keys(fields).length > 0) yield* stdio.out(`${printableJson(fields)}\n`)
  if (notice !== "") yield* stdio.err(`${notice}\n`)
  // Cursor has no field for the person. It marks a hook that exits with 1 as failed, shows its stderr, and goes on.
  if (notice !== "" && isCursor && feedback === undefined) yield* stdio.setExitCode(1)
})
