import type { Finding } from "../../core/finding.ts"
import { shownPath, shownTarget } from "../advice.ts"
import type { AuditedDoc } from "../audit.ts"
import { faultOfLink } from "../links.ts"
import type { Scope } from "../scope.ts"
import { formatTarget } from "../target.ts"

/** An anchor that is neither fresh nor stale. */
export interface Unverified {
  /** The doc, absolute. */
  readonly file: string
  readonly line: number
  readonly anchor: string
  /** A sentence that names the anchor, the cause and any way out. */
  readonly reason: string
}

/** A doc's stale anchors and broken links, in the form that every report of `check` takes. */
export function findingsOf(scope: Scope, doc: AuditedDoc): Array<Finding> {
  const lines = doc.text.split(/\r?\n/)
  const finding = (line: number, subject: string, message: string): Finding => ({
    rule: "doc-drift",
    severity: "error",
    message,
    file: doc.file,
    line,
    column: 1,
    endLine: line,
    endColumn: (lines[line - 1]?.length ?? 0) + 1,
    fix: null,
    fingerprint: `${doc.path} -> ${subject}`
  })
  const stale = doc.anchors.filter(({ result, failure }) => result === "stale" && !failure)
  return [
    ...stale.map(({ target, line, binding, reason, next, diff }): Finding => {
      const [subject, shown] = [formatTarget(target), shownTarget(scope, target)]
      if (doc.exists)
        return { ...finding(line, subject, `${shown}: ${reason?.message}. ${next}`), ...(diff && { detail: diff }) }
      const message = `${shownPath(doc.file)} is anchored to ${shown}, but ${reason?.message}. ${next}`
      return { ...finding(binding?.line ?? 1, subject, message), file: scope.lockFile }
    }),
    ...doc.links
      .filter(({ isBroken }) => isBroken)
      .map((link) =>
        finding(
          link.line,
          link.url,
          `The link "${link.url}" is broken: ${shownPath(link.file)} ${faultOfLink(link)}. Correct or remove it.`
        )
      )
  ]
}

export const unverifiedOf = (scope: Scope, doc: AuditedDoc): Array<Unverified> =>
  doc.anchors
    .filter(({ result }) => result === "skip")
    .map(({ target, line, reason, next }) => {
      const anchor = shownTarget(scope, target)
      return {
        file: doc.file,
        line,
        anchor,
        reason: `cannot verify ${anchor}: ${reason?.message}.${next ? ` ${next}` : ""}`
      }
    })
