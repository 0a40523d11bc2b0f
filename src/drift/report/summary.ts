import type { AuditedDoc } from "../audit.ts"

export function resultOf({ anchors, links, failure }: AuditedDoc): "fresh" | "stale" | "skip" | "broken" {
  if (failure || links.some(({ isBroken }) => isBroken)) return "broken"
  if (anchors.some(({ result }) => result === "stale")) return "stale"
  return anchors.length > 0 && anchors.every(({ result }) => result === "skip") ? "skip" : "fresh"
}

/** With drift's names, since its JSON carries this as it is. */
export interface Summary {
  readonly result: "pass" | "fail"
  readonly verification_state: "none" | "partial" | "full"
  readonly docs_total: number
  readonly docs_checked: number
  readonly docs_skipped: number
  readonly docs_fresh: number
  readonly docs_stale: number
  readonly anchors_total: number
  readonly anchors_fresh: number
  readonly anchors_stale: number
  readonly anchors_skipped: number
  readonly links_total: number
  readonly links_broken: number
}

export function summarise(docs: ReadonlyArray<AuditedDoc>): Summary {
  const results = docs.map(resultOf)
  const anchors = docs.flatMap((doc) => doc.anchors.map(({ result }) => result))
  const links = docs.flatMap((doc) => doc.links)
  const count = (all: ReadonlyArray<string>, wanted: string): number => all.filter((result) => result === wanted).length
  const checked = docs.length - count(results, "skip")
  const stale = checked - count(results, "fresh")
  return {
    result: stale > 0 ? "fail" : "pass",
    verification_state: !anchors.includes("skip") ? "full" : checked === 0 ? "none" : "partial",
    docs_total: docs.length,
    docs_checked: checked,
    docs_skipped: count(results, "skip"),
    docs_fresh: count(results, "fresh"),
    docs_stale: stale,
    anchors_total: anchors.length,
    anchors_fresh: count(anchors, "fresh"),
    anchors_stale: count(anchors, "stale"),
    anchors_skipped: count(anchors, "skip"),
    links_total: links.length,
    links_broken: links.filter(({ isBroken }) => isBroken).length
  }
}
