import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import { relativePath } from "../core/paths.ts"
import { plural } from "../core/printable.ts"
import type { Services } from "../launch/services.ts"
import { readTextIfExists } from "../platform/disk.adapter.ts"
import { agentWithin } from "../report/agent.ts"
import { countOf, type Report } from "../report/report.ts"
import { GATE_WEAKENED } from "../rules/checks.ts"
import { projectsLayer } from "../workspace/projects.ts"
import { type Agent, HOOK_FILES, runsHook } from "./agents.ts"
import { checkChanged, checkEdited, type CheckOptions } from "./checks.ts"
import { type HookEvent, readEvent } from "./event.ts"
import { type Answer, MAX_REPORT_BYTES, reply } from "./reply.ts"
import { enterFolder } from "./working-folder.adapter.ts"

export interface HookOptions extends CheckOptions {
  /** Absolute. */
  readonly configFile?: string | undefined
}

const silence: Answer = { notices: [] }

const AFTER_EDIT = "The edit is saved. Fix these findings in what you wrote before you go on."
const AT_STOP = "Before you finish, fix these findings in the changed files. If one is not yours to fix, tell the user."

function answerTo({ moment, sentBack }: HookEvent, report: Report): Answer {
  const cwd = process.cwd()
  const notices = report.skipped.map(({ file, reason }) => `${relativePath(cwd, file)}: ${reason}`)
  const { errors } = countOf(report.findings)
  const weakenings = report.findings.filter(({ rule }) => rule === GATE_WEAKENED)
  if (moment === "edit" ? report.findings.length === 0 : errors + weakenings.length === 0) return { notices }
  // An agent is sent back once a turn, so one that cannot fix a finding still comes to an end.
  if (moment === "stop" && sentBack) {
    const remaining = `${plural(errors, "error remains", "errors remain")} in the changed files; run "efflint check".`
    const weakened = weakenings.map(
      ({ file, line, message }) => `${relativePath(cwd, file)}:${line}: ${GATE_WEAKENED}: ${message}`
    )
    return { notices: [...(errors > 0 ? [remaining] : []), ...weakened, ...notices] }
  }
  return {
    feedback: `${moment === "edit" ? AFTER_EDIT : AT_STOP}\n\n${agentWithin(report, cwd, MAX_REPORT_BYTES)}`,
    notices
  }
}

/** Cursor runs Claude Code's hooks as well as its own. Where both are ours, one answer is enough. */
const hasCursorHook = (folder: string): Effect.Effect<boolean, never, Services> =>
  readTextIfExists(path.join(folder, HOOK_FILES.cursor)).pipe(
    Effect.map((stored) => runsHook(stored?.text ?? "", "cursor")),
    Effect.catchTag("FileError", () => Effect.succeed(false))
  )

const judge = Effect.fnUntraced(function* (agent: Agent, event: HookEvent, { configFile, ...options }: HookOptions) {
  if (event.moment === undefined) return silence
  const folders = event.folders.map((folder) => path.resolve(folder))
  if (agent === "claude" && event.fromCursor && (yield* Effect.exists(folders, hasCursorHook))) return silence
  if (folders[0] !== undefined) yield* enterFolder(folders[0])
  const check = event.moment === "edit" ? checkEdited(folders, event.files, options) : checkChanged(folders, options)
  const report = yield* Effect.provide(check, projectsLayer(configFile))
  return report ? answerTo(event, report) : silence
})

function failure(cause: Cause.Cause<{ readonly message: string }>): Answer {
  const reason = Option.match(Cause.failureOption(cause), {
    onSome: ({ message }) => message,
    onNone: () => `internal error: ${String(Cause.squash(cause))}`
  })
  return { notices: [`nothing was checked: ${reason}`] }
}

/** A slip in the hook's own command line must not block the agent either, as exit 2 would. */
export const refuseHook = (agent: Agent, error: { readonly message: string }): Effect.Effect<void, never, Services> =>
  reply(agent, undefined, failure(Cause.fail(error)))

/** Answers the agent's event on standard input. It cannot fail: a fault of ours is told to the person. */
export const runHook = (agent: Agent, options: HookOptions = {}): Effect.Effect<void, never, Services> =>
  Effect.matchCauseEffect(readEvent, {
    onFailure: (cause) => reply(agent, undefined, failure(cause)),
    onSuccess: (event) =>
      judge(agent, event, options).pipe(
        Effect.catchAllCause((cause) => Effect.succeed(failure(cause))),
        Effect.flatMap((answer) => reply(agent, event, answer))
      )
  })
