import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { FileError } from "../core/errors.ts"
import { decodeStored } from "../platform/disk.adapter.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import { decodeJson } from "../workspace/json.ts"

const INPUT = "the hook's event"

const maybe = <A>(schema: Schema.Schema<A>): Schema.optional<Schema.NullOr<Schema.Schema<A>>> =>
  Schema.optional(Schema.NullOr(schema))

/** The fields that we read of all four agents' events. They never use one name for two things. */
const Payload = Schema.Struct({
  hook_event_name: Schema.String,
  cwd: maybe(Schema.String),
  workspace_roots: maybe(Schema.Array(Schema.String)),
  file_path: maybe(Schema.String),
  tool_name: Schema.optional(Schema.Unknown),
  tool_input: Schema.optional(Schema.Unknown),
  stop_hook_active: maybe(Schema.Boolean),
  loop_count: maybe(Schema.Number),
  status: Schema.optional(Schema.Unknown),
  cursor_version: Schema.optional(Schema.Unknown)
})
type Payload = typeof Payload.Type

export type Moment = "edit" | "stop"

const MOMENTS: ReadonlyMap<string, Moment> = new Map([
  ...["PostToolUse", "postToolUse", "afterFileEdit", "AfterTool"].map((name) => [name, "edit"] as const),
  ...["Stop", "SubagentStop", "stop", "subagentStop", "AfterAgent"].map((name) => [name, "stop"] as const)
])

export interface HookEvent {
  readonly name: string
  /** Undefined where there is nothing to check: another kind of event, or a turn that was cut short. */
  readonly moment: Moment | undefined
  /** Where the agent works, then its other workspace folders. */
  readonly folders: ReadonlyArray<string>
  /** What the tool wrote, absolute or relative to the first folder. */
  readonly files: ReadonlyArray<string>
  /** A stop hook has already sent the agent back to work in this turn. */
  readonly sentBack: boolean
  readonly fromCursor: boolean
}

// Lines of content start with "+", "-" or a space, so they cannot pass for these headers.
const PATCHED_FILE = /^\*\*\* (?:Add File|Update File|Move to): (.+)$/gm

const strings = (...values: ReadonlyArray<unknown>): Array<string> =>
  values.flat().filter((value): value is string => typeof value === "string" && value !== "")

/** A hook with no matcher also hears of tools that name a file and only look at it. */
const READING_TOOL = /^(?:read|view|grep|glob|list|ls$|search_file_content$)/i

function filesOf({ file_path, tool_name, tool_input }: Payload): Array<string> {
  if (typeof tool_name === "string" && READING_TOOL.test(tool_name)) return []
  const input: Readonly<Record<string, unknown>> = Object(tool_input)
  const patched = strings(tool_input, input.command, input.input, input.patch).flatMap((patch) =>
    [...patch.matchAll(PATCHED_FILE)].map(([, file = ""]) => file.trim())
  )
  return strings(file_path, input.file_path ?? input.path, patched)
}

const toEvent = (payload: Payload): HookEvent => ({
  name: payload.hook_event_name,
  moment: payload.status === "aborted" || payload.status === "error" ? undefined : MOMENTS.get(payload.hook_event_name),
  // On Windows, Cursor writes its roots as "/c:/…".
  folders: strings(payload.cwd, payload.workspace_roots).map((folder) => folder.replace(/^\/(?=[a-z]:[\\/])/i, "")),
  files: filesOf(payload),
  sentBack: payload.stop_hook_active === true || (payload.loop_count ?? 0) > 0,
  fromCursor: payload.cursor_version !== undefined
})

export const readEvent: Effect.Effect<HookEvent, FileError, Stdio> = Effect.gen(function* () {
  const stdio = yield* Stdio
  const { text } = yield* decodeStored(INPUT, stdio.isTerminal("in") ? Buffer.alloc(0) : yield* stdio.readInput)
  if (text.trim() === "")
    return yield* new FileError({ file: INPUT, reason: "there is none; an agent sends it as JSON on standard input." })
  return toEvent((yield* decodeJson(INPUT, text, Payload, "ignore")).value)
})
