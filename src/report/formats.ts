import { agent } from "./agent.ts"
import { compact } from "./compact.ts"
import { github } from "./github.ts"
import { gitlab } from "./gitlab.ts"
import { json } from "./json.ts"
import { pretty } from "./pretty.ts"
import type { Render } from "./report.ts"
import { sarif } from "./sarif.ts"

interface FormatSpec {
  readonly render: Render
  /** It ends with the verdict in words. For the others, what matters of that goes to stderr. */
  readonly forPeople: boolean
}

export const formats = {
  pretty: { render: pretty, forPeople: true },
  compact: { render: compact, forPeople: false },
  agent: { render: agent, forPeople: true },
  json: { render: json, forPeople: false },
  github: { render: github, forPeople: false },
  sarif: { render: sarif, forPeople: false },
  gitlab: { render: gitlab, forPeople: false }
} as const satisfies Record<string, FormatSpec>

export type Format = keyof typeof formats
