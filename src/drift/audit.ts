import * as Effect from "effect/Effect"
import type { FileError } from "../core/errors.ts"
import { type Advice, advise } from "./advice.ts"
import type { Anchor, Doc } from "./docs.ts"
import { type CheckedLink, checkLinks, type LinkScope } from "./links.ts"
import { judge, type Verdict, type Workspace } from "./verdict.ts"

export interface AuditedAnchor extends Anchor, Verdict, Advice {}

export interface AuditedDoc extends Doc {
  readonly anchors: ReadonlyArray<AuditedAnchor>
  readonly links: ReadonlyArray<CheckedLink>
}

export const auditAnchor = Effect.fnUntraced(function* (workspace: Workspace, doc: Doc, anchor: Anchor) {
  const verdict = yield* judge(workspace, doc, anchor)
  return { ...anchor, ...verdict, ...(yield* advise(workspace, doc, anchor, verdict)) } satisfies AuditedAnchor
})

export const auditDoc = Effect.fnUntraced(function* (
  workspace: Workspace,
  doc: Doc,
  options: { readonly links: LinkScope }
) {
  const anchors = yield* Effect.forEach(doc.anchors, (anchor) => auditAnchor(workspace, doc, anchor))
  return { ...doc, anchors, links: yield* checkLinks(workspace, doc, options.links) } satisfies AuditedDoc
})

/** The bad input that an audit met, each fault once. */
export function failuresOf(docs: ReadonlyArray<AuditedDoc>): Array<FileError> {
  const all = docs.flatMap((doc) => [doc, ...doc.anchors].flatMap(({ failure }) => failure ?? []))
  return [...new Map(all.map((failure) => [failure.message, failure])).values()]
}
