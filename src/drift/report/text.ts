import pc from "picocolors"
import { plural, printable } from "../../core/printable.ts"
import { shownPath, shownTarget } from "../advice.ts"
import type { AuditedAnchor, AuditedDoc } from "../audit.ts"
import type { Doc } from "../docs.ts"
import { faultOfLink } from "../links.ts"
import type { Scope } from "../scope.ts"
import { summarise } from "./summary.ts"

const asText = (lines: ReadonlyArray<string>): string => lines.map((line) => `${line}\n`).join("")

const placeIn = (doc: Doc, line: number): string => printable(`${shownPath(doc.file)}${doc.exists ? `:${line}` : ""}`)

/** The doc and line, the anchor, the reason, who changed it and how. */
export function describeAnchor(scope: Scope, doc: Doc, anchor: AuditedAnchor, colour: boolean): string {
  const { red, green, yellow, bold, dim } = pc.createColors(colour)
  const { target, line, result, reason, blame, diff } = anchor
  const paint = (text: string): string =>
    text.startsWith("+") ? green(text) : text.startsWith("-") ? red(text) : dim(text)
  const label = result === "stale" ? red("STALE") : yellow("CANNOT VERIFY")
  return asText([
    `${bold(placeIn(doc, line))}  ${label}  ${printable(`${shownTarget(scope, target)}: ${reason?.message}`)}`,
    ...(blame
      ? [printable(`  Its file last changed in ${blame.commit.slice(0, 8)} by ${blame.author}: ${blame.subject}`)]
      : []),
    ...(diff?.split("\n") ?? []).map((text) => `    ${paint(printable(text))}`)
  ])
}

export function textReport(scope: Scope, docs: ReadonlyArray<AuditedDoc>, colour: boolean): string {
  const { red, bold } = pc.createColors(colour)
  const entries = docs.flatMap((doc) => [
    ...doc.anchors
      .filter(({ result }) => result !== "fresh")
      .map(
        (anchor) => describeAnchor(scope, doc, anchor, colour) + (anchor.next ? `  ${printable(anchor.next)}\n` : "")
      ),
    ...doc.links
      .filter(({ isBroken }) => isBroken)
      .map((link) =>
        asText([
          `${bold(placeIn(doc, link.line))}  ${red("BROKEN")}  ${printable(`${link.url}: ${shownPath(link.file)} ${faultOfLink(link)}`)}`
        ])
      )
  ])
  return [...entries, `${summaryLine(docs)}\n`].join("\n")
}

function summaryLine(docs: ReadonlyArray<AuditedDoc>): string {
  const summary = summarise(docs)
  const tally = (total: string, counts: Readonly<Record<string, number>>): string => {
    const parts = Object.entries(counts).flatMap(([word, count]) => (count === 0 ? [] : [`${count} ${word}`]))
    return parts.length === 0 ? total : `${total} (${parts.join(", ")})`
  }
  const anchors = tally(plural(summary.anchors_total, "anchor"), {
    fresh: summary.anchors_fresh,
    stale: summary.anchors_stale,
    "not verified": summary.anchors_skipped
  })
  const links = tally(plural(summary.links_total, "link"), { broken: summary.links_broken })
  const read = docs.filter(({ failure }) => !failure).length
  return `${summary.result === "pass" ? "ok" : "failed"}: ${anchors} and ${links} in ${plural(read, "doc")}.`
}
