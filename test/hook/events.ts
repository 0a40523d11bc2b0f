// Each agent's events in the shape that its documentation gives, and the answers that reach its model.
import * as path from "node:path"

const session = { session_id: "1", transcript_path: "/none.jsonl" }
const cursorSession = (root) => ({
  conversation_id: "1",
  generation_id: "2",
  cursor_version: "2.4.0",
  workspace_roots: [root]
})

const claudeStop = (cwd, again) => ({ ...session, hook_event_name: "Stop", cwd, stop_hook_active: again })
const context = (hookEventName) => (additionalContext) => ({ hookSpecificOutput: { hookEventName, additionalContext } })

export const protocols = {
  claude: {
    edit: (cwd, file) => ({
      ...session,
      hook_event_name: "PostToolUse",
      cwd,
      tool_name: "Edit",
      tool_input: { file_path: path.resolve(cwd, file), old_string: "a", new_string: "b" },
      tool_response: { success: true }
    }),
    stop: claudeStop,
    afterEdit: context("PostToolUse"),
    atStop: (reason) => ({ decision: "block", reason })
  },
  cursor: {
    edit: (cwd, file) => ({
      ...cursorSession(cwd),
      hook_event_name: "postToolUse",
      cwd,
      tool_name: "Write",
      tool_input: { file_path: path.resolve(cwd, file) }
    }),
    stop: (cwd, again) => ({
      ...cursorSession(cwd),
      hook_event_name: "stop",
      status: "completed",
      loop_count: again ? 1 : 0
    }),
    afterEdit: (additional_context) => ({ additional_context }),
    atStop: (followup_message) => ({ followup_message })
  },
  codex: {
    edit: (cwd, file) => ({
      ...session,
      hook_event_name: "PostToolUse",
      cwd,
      tool_name: "apply_patch",
      tool_input: { command: `*** Begin Patch\n*** Update File: ${file}\n@@\n-a\n+b\n*** End Patch\n` }
    }),
    stop: claudeStop,
    afterEdit: context("PostToolUse"),
    atStop: (reason) => ({ decision: "block", reason })
  },
  gemini: {
    edit: (cwd, file) => ({
      ...session,
      hook_event_name: "AfterTool",
      cwd,
      tool_name: "write_file",
      tool_input: { file_path: file }
    }),
    stop: (cwd, again) => ({ ...session, hook_event_name: "AfterAgent", cwd, prompt: "go", stop_hook_active: again }),
    afterEdit: context("AfterTool"),
    atStop: (reason) => ({ decision: "deny", reason })
  }
}
