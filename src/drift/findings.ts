import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { FileError, UsageError } from "../core/errors.ts"
import type { Finding } from "../core/finding.ts"
import { ancestry, isWithin } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import type { Git } from "../platform/git.adapter.ts"
import type { Projects } from "../workspace/projects.ts"
import { type Doc, fileOf, mayDeclareAnchors, readDocs } from "./docs.ts"
import { countsHere, originOf } from "./origin.ts"
import type { Unverified } from "./report/findings.ts"
import { docsByScope, openScope, scopeRoot } from "./scope.ts"

export type { Unverified }

/** All paths are absolute. */
export interface DriftRequest {
  /** An anchor counts when its doc or its target is at or below one of these. */
  readonly paths: ReadonlyArray<string>
  /** If given, its doc, its target or the lock must also be one of these. Include deleted files. */
  readonly changed?: Iterable<string> | undefined
}

export interface DriftOutcome {
  readonly findings: ReadonlyArray<Finding>
  readonly unverified: ReadonlyArray<Unverified>
  readonly failures: ReadonlyArray<FileError>
  /** How many anchors were judged. */
  readonly anchors: number
}

interface Selection {
  readonly isCovered: (file: string) => boolean
  readonly isChanged: (file: string) => boolean
  /** A deleted file can break a link in a doc that did not change. */
  readonly hasDeletions: boolean
}

const nothing: DriftOutcome = { findings: [], unverified: [], failures: [], anchors: 0 }

const merge = (outcomes: ReadonlyArray<DriftOutcome>): DriftOutcome => ({
  findings: outcomes.flatMap(({ findings }) => findings),
  unverified: outcomes.flatMap(({ unverified }) => unverified),
  failures: outcomes.flatMap(({ failures }) => failures),
  anchors: outcomes.reduce((sum, { anchors }) => sum + anchors, 0)
})

/** Drift's part of `efflint check`, over every lock that `paths` touch. */
export const driftFindings: (
  request: DriftRequest
) => Effect.Effect<DriftOutcome, FileError | UsageError, Disk | Git | Projects> = Effect.fnUntraced(function* ({
  paths,
  changed
}) {
  const disk = yield* Disk
  const given = new Set(paths)
  const changedFiles = changed && new Set(changed)
  const selection: Selection = {
    isCovered: (file) => ancestry(file).some((candidate) => given.has(candidate)),
    isChanged: (file) => changedFiles?.has(file) ?? true,
    hasDeletions: yield* Effect.exists(changedFiles ?? [], (file) =>
      Effect.map(disk.kind(file), (kind) => kind === undefined)
    )
  }

  const folders = new Set<string>()
  for (const file of paths) folders.add((yield* disk.kind(file)) === "directory" ? file : path.dirname(file))
  const scopes = new Map<string, ReadonlyArray<string>>()
  for (const top of new Set(yield* Effect.forEach(folders, scopeRoot))) {
    if (scopes.has(top) || (yield* disk.kind(top)) !== "directory") continue
    for (const [root, docs] of (yield* docsByScope(top)).docs) {
      if (selection.isCovered(root) || paths.some((file) => isWithin(root, file))) scopes.set(root, docs)
    }
  }
  return merge(
    yield* Effect.forEach(scopes, ([root, docs]) =>
      scopeFindings(root, docs, selection).pipe(
        Effect.catchTag("FileError", (error) => Effect.succeed({ ...nothing, failures: [error] }))
      )
    )
  )
})

/** A faulty declaration, which has a line, shows a wish to use drift. A doc copied from another repository does not. */
const declareAnchors = (root: string, docs: ReadonlyArray<Doc>): Effect.Effect<boolean, never, Git> =>
  docs.some(({ failure }) => failure?.line !== undefined)
    ? Effect.succeed(true)
    : Effect.exists(new Set(docs.flatMap(({ anchors }) => anchors.map(({ origin }) => origin))), (origin) =>
        countsHere(origin, originOf(root))
      )

const scopeFindings = Effect.fnUntraced(function* (root: string, found: ReadonlyArray<string>, selection: Selection) {
  const { isCovered, isChanged, hasDeletions } = selection
  const scope = yield* openScope(root)
  if (scope.lockBytes === null && !(yield* Effect.exists(found, mayDeclareAnchors))) return nothing
  const all = yield* readDocs(scope, found)
  if (scope.lockBytes === null && !(yield* declareAnchors(root, all))) return nothing

  const isSelected = (...files: ReadonlyArray<string>): boolean => files.some(isCovered) && files.some(isChanged)
  const docs = all
    .map((doc) => ({
      ...doc,
      anchors: doc.anchors.filter(({ target }) => isSelected(doc.file, fileOf(scope, target), scope.lockFile)),
      failure: isSelected(doc.file) ? doc.failure : undefined,
      hasLinksToCheck: isCovered(doc.file) && (hasDeletions || isChanged(doc.file))
    }))
    .filter(({ anchors, hasLinksToCheck }) => anchors.length > 0 || hasLinksToCheck)
  if (docs.length === 0) return nothing

  const [{ auditDoc, failuresOf }, { workspaceOf }, { findingsOf, unverifiedOf }] = yield* Effect.promise(() =>
    Promise.all([import("./audit.ts"), import("./verdict.ts"), import("./report/findings.ts")])
  )
  const workspace = workspaceOf(scope)
  const audited = yield* Effect.forEach(docs, (doc) =>
    auditDoc(workspace, doc, { links: doc.hasLinksToCheck ? "broken" : "none" })
  )
  return {
    findings: audited.flatMap((doc) =>
      findingsOf(scope, { ...doc, links: doc.links.filter(({ file }) => isChanged(doc.file) || isChanged(file)) })
    ),
    unverified: audited.flatMap((doc) => unverifiedOf(scope, doc)),
    failures: failuresOf(audited),
    anchors: audited.reduce((sum, { anchors }) => sum + anchors.length, 0)
  } satisfies DriftOutcome
})
