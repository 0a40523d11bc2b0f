import { name, version } from "../../../package.json"
import { printableJson } from "../../core/printable.ts"
import type { AuditedAnchor, AuditedDoc } from "../audit.ts"
import { formatTarget, kindOf } from "../target.ts"
import { resultOf, summarise } from "./summary.ts"

/** drift's `drift.check.v1`. The last four fields of an anchor are our own. */
export const jsonReport = (docs: ReadonlyArray<AuditedDoc>, repo: string | undefined, now: number): string =>
  `${printableJson(
    {
      schema_version: "drift.check.v1",
      tool: name,
      tool_version: version,
      repo: repo ?? null,
      checked_at_ms: now,
      summary: summarise(docs),
      docs: docs.map(docJson)
    },
    2
  )}\n`

function docJson(doc: AuditedDoc): object {
  const [origin, ...others] = new Set(doc.anchors.map((anchor) => anchor.origin))
  return {
    path: doc.path,
    origin: others.length === 0 ? (origin ?? null) : null,
    result: resultOf(doc),
    anchors: doc.anchors.map(anchorJson),
    links: doc.links.map(({ url, line, isBroken }) => ({
      target: url,
      line,
      result: isBroken ? "broken" : "ok",
      reason: isBroken ? { code: "link_target_not_found", message: "link target not found" } : null
    }))
  }
}

const anchorJson = ({
  target,
  binding,
  stamp,
  result,
  reason,
  blame,
  line,
  next,
  diff,
  successor
}: AuditedAnchor): object => ({
  identity: formatTarget(target),
  raw: binding?.target ?? formatTarget(target),
  kind: kindOf(target),
  path: target.path,
  symbol: target.symbol ?? null,
  provenance: stamp ? { kind: stamp.revision === undefined ? "sig" : "vcs", value: stamp.revision ?? stamp.sig } : null,
  result,
  reason: reason ?? null,
  blame: blame ?? null,
  line,
  next: next ?? null,
  diff: diff ?? null,
  suggestion: successor ? formatTarget(successor) : null
})
