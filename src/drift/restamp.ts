import type { AuditedAnchor } from "./audit.ts"
import type { Doc } from "./docs.ts"
import type { Binding } from "./lock.ts"
import { sigOf } from "./sig.ts"
import { withStamp } from "./stamp.ts"
import { formatTarget } from "./target.ts"

/** A stamp is replaced without review only when it is proven fresh. */
export const needsReview = ({ stamp, result }: AuditedAnchor): boolean => stamp !== undefined && result !== "fresh"

/** The anchor's binding, stamped with the code as it is now. Undefined if the target is not there. */
export function restamped(
  doc: Doc,
  { target, current, binding, origin, stamp, result }: AuditedAnchor
): Binding | undefined {
  const fingerprint = current?.find(target.symbol)?.fingerprint
  if (current === undefined || fingerprint === undefined) return undefined
  const { values, doubt } = sigOf(current, target.symbol)
  // A sig that drift wrote and may still accept is worth more than our guess at it.
  const kept = doubt !== undefined && result !== "stale" ? stamp?.sig : undefined
  // A binding with no sig counts as never linked, so the fingerprint stands in where drift's hash is out of reach.
  const sig = kept ?? values[0] ?? fingerprint
  const fields = new Map(binding?.fields)
  if (origin !== undefined) fields.set("origin", origin)
  return {
    doc: doc.path,
    target: formatTarget(target),
    fields: withStamp(fields, fingerprint, sig),
    comments: binding?.comments ?? []
  }
}
