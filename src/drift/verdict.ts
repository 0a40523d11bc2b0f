import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { memoized } from "../core/memoized.ts"
import { Disk } from "../platform/disk.adapter.ts"
import type { Git } from "../platform/git.adapter.ts"
import type { Projects } from "../workspace/projects.ts"
import { type Presence, presenceIn, type PresenceLookup } from "./checkout.ts"
import { type Anchor, type Doc, fileOf } from "./docs.ts"
import { type History, historyOf } from "./history.ts"
import { countsHere } from "./origin.ts"
import { renamedDocs } from "./renamed-docs.ts"
import { leavesProject, MAX_BYTES, type Scope } from "./scope.ts"
import { sigOf } from "./sig.ts"
import { type Snapshot, snapshotOf } from "./snapshot.ts"
import type { Stamp } from "./stamp.ts"
import { formatTarget, kindOf } from "./target.ts"

/** drift's codes. */
export type ReasonCode =
  | "changed_after_baseline"
  | "file_not_found"
  | "file_not_readable"
  | "symbol_not_found"
  | "fingerprint_unavailable"
  | "baseline_unavailable"
  | "origin_mismatch"

export interface Verdict {
  /** `skip` is neither fresh nor stale: the anchor cannot be verified here. */
  readonly result: "fresh" | "stale" | "skip"
  readonly reason?: { readonly code: ReasonCode; readonly message: string }
  /** The target's file as it is now, where it could be read. */
  readonly current?: Snapshot
  /** Set when the doc or the target is not in every checkout. */
  readonly unshared?: Presence
  /** Set when the anchor itself is bad input. */
  readonly failure?: FileError
}

/** A scope with its files and history, each read once however many anchors ask. */
export interface Workspace extends Scope {
  readonly history: History
  readonly presenceOf: PresenceLookup
  /** The new names of the lock's docs that are gone. */
  readonly renamedDocs: Effect.Effect<ReadonlyMap<string, string>, never, Disk | Git | Projects>
  /** By path from the lock's folder. Undefined if there is no such file. */
  readonly snapshot: (file: string) => Effect.Effect<Snapshot | undefined, FileError, Disk>
}

export function workspaceOf(scope: Scope): Workspace {
  const history = historyOf(scope.root)
  const renames = memoized(() => renamedDocs(scope, history))
  return {
    ...scope,
    history,
    renamedDocs: Effect.suspend(() => renames("")),
    presenceOf: presenceIn(scope.boundary),
    snapshot: memoized(
      Effect.fnUntraced(function* (name: string) {
        const disk = yield* Disk
        const file = path.resolve(scope.root, name)
        const kind = yield* disk.kind(file)
        if (kind === "directory")
          return yield* new FileError({ file, reason: "it is a folder; anchor a file in it instead" })
        return kind && snapshotOf(file, yield* disk.read(file, MAX_BYTES))
      })
    )
  }
}

/** Whether a version of the target is the one that a lock's stamp was made from. */
export const bearsStamp = (snapshot: Snapshot, symbol: string | undefined, { fingerprint, sig = "" }: Stamp): boolean =>
  fingerprint === undefined
    ? sigOf(snapshot, symbol).values.includes(sig)
    : snapshot.find(symbol)?.fingerprint === fingerprint

const fresh: Verdict = { result: "fresh" }
const stale = (code: ReasonCode, message: string): Verdict => ({ result: "stale", reason: { code, message } })
const skip = (code: ReasonCode, message: string): Verdict => ({ result: "skip", reason: { code, message } })
const changed = stale("changed_after_baseline", "changed since the doc was last reviewed")

function unsharedVerdict(subject: string, unshared: Presence): Verdict | undefined {
  if (unshared === "ignored")
    return { ...skip("file_not_found", `git ignores ${subject}, so other checkouts may lack it`), unshared }
  if (unshared === "omitted") return { ...skip("file_not_found", `${subject} is not checked out here`), unshared }
  if (unshared !== "local") return undefined
  return {
    ...stale("file_not_found", `git does not have ${subject} by this name, so other checkouts lack it`),
    unshared
  }
}

export const judge = Effect.fnUntraced(
  function* (workspace: Workspace, doc: Doc, anchor: Anchor) {
    const { target, origin, binding } = anchor
    if (!(yield* countsHere(origin, workspace.history.origin)))
      return skip("origin_mismatch", `it belongs to ${origin}`)
    if (yield* leavesProject(workspace, fileOf(workspace, target))) {
      const at = binding?.line
        ? { file: workspace.lockFile, line: binding.line }
        : { file: doc.file, line: anchor.line }
      const failure = new FileError({
        ...at,
        reason: `the anchor "${formatTarget(target)}" leads outside the project's folder.`
      })
      return { ...stale("file_not_readable", "outside the project's folder"), failure }
    }
    const ofDoc = unsharedVerdict("the doc", yield* workspace.presenceOf(doc.file))
    if (ofDoc) return ofDoc
    if (!doc.exists) return stale("file_not_found", "the doc no longer exists")
    const ofTarget = unsharedVerdict("its file", yield* workspace.presenceOf(fileOf(workspace, target)))
    if (ofTarget) return ofTarget

    const read = yield* Effect.either(workspace.snapshot(target.path))
    if (Either.isLeft(read)) return { ...stale("file_not_readable", "file not readable"), failure: read.left }
    const current = read.right
    if (current === undefined) return stale("file_not_found", "file not found")
    return { ...(yield* compare(workspace, anchor, current)), current }
  },
  Effect.map((verdict): Verdict => verdict)
)

const compare = Effect.fnUntraced(function* ({ history }: Workspace, { target, stamp }: Anchor, current: Snapshot) {
  const excerpt = current.find(target.symbol)
  if (excerpt === undefined) return stale("symbol_not_found", `${kindOf(target)} not found`)
  if (stamp === undefined) return stale("baseline_unavailable", "never linked")

  if (stamp.revision !== undefined) {
    if (!(yield* history.hasRevision(stamp.revision))) {
      return skip("baseline_unavailable", `it is stamped with revision ${stamp.revision}, which git does not have here`)
    }
    const then = yield* history.fileAt(stamp.revision, target.path)
    if (then?.find(target.symbol)?.fingerprint === excerpt.fingerprint) return fresh
  } else if (stamp.fingerprint !== undefined) {
    if (stamp.fingerprint === excerpt.fingerprint) return fresh
  } else {
    const { values, doubt } = sigOf(current, target.symbol)
    if (values.includes(stamp.sig ?? "")) return fresh
    if (doubt !== undefined) return skip("fingerprint_unavailable", doubt)
  }
  return current.syntaxError === undefined
    ? changed
    : stale("changed_after_baseline", `its file changed and does not parse: ${current.syntaxError}`)
})
