import { agent } from "./agent.ts"
import { compact } from "./compact.ts"
import { github } from "./github.ts"
import { gitlab } from "./gitlab.ts"
import { json, jsonStatistics } from "./json.ts"
import { junit } from "./junit.ts"
import { pretty } from "./pretty.ts"
import type { Render } from "./report.ts"
import { sarif } from "./sarif.ts"
import { statistics } from "./statistics.ts"

export interface FormatSpec {
  readonly render: Render
  /** Its form under `--statistics`, if it has one. */
  readonly statistics?: Render
  /** It ends with the verdict in words. For the others, what matters of that goes to stderr. */
  readonly forPeople: boolean
}

export const formats = {
  pretty: { render: pretty, statistics, forPeople: true },
  compact: { render: compact, statistics, forPeople: false },
  agent: { render: agent, statistics, forPeople: true },
  json: { render: json, statistics: jsonStatistics, forPeople: false },
  github: { render: github, forPeople: false },
  sarif: { render: sarif, forPeople: false },
  gitlab: { render: gitlab, forPeople: false },
  junit: { render: junit, forPeople: false }
} as const satisfies Record<string, FormatSpec>

export type Format = keyof typeof formats
