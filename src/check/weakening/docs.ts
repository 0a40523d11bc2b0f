import * as Effect from "effect/Effect"
import * as path from "node:path"
import { shownTarget } from "../../drift/advice.ts"
import { diffOf } from "../../drift/change.ts"
import { type Anchor, type Doc, fileOf, mentionLine, readDoc, readDocs } from "../../drift/docs.ts"
import { LOCK_FILE } from "../../drift/lock.ts"
import { openScope, scopeRoot } from "../../drift/scope.ts"
import { isMarkdown, mentions, sameTarget } from "../../drift/target.ts"
import { bearsStamp, judge, type Workspace, workspaceOf } from "../../drift/verdict.ts"
import { type Change, existsOn, isInRun, on, renamesAmong } from "./change.ts"
import { maySetGate } from "./settings.ts"
import { lineSpan, shown, type Weakening } from "./weakening.ts"

/** What a reader of the doc sees. An edit to anything else is no sign that it was read. */
const proseOf = ({ text }: Doc): string =>
  text.replace(/^---\r?\n[^]*?\n---|<!--[^]*?(?:-->|$)|@sig:\w+/g, "").replace(/\s+/g, "")

interface Docs {
  readonly earlier: Doc
  readonly current: Doc
  /** The scope of the earlier doc, and that of the current one, both with today's files. */
  readonly formerScope: Workspace
  readonly scope: Workspace
}

/** Whether the doc is now anchored to the same code under another name, which it need not mention. */
const followsCode = ({ current, scope }: Docs, { target, stamp }: Anchor) =>
  Effect.exists(current.anchors, (other) =>
    Effect.match(scope.snapshot(other.target.path), {
      onFailure: () => false,
      onSuccess: (snapshot) => {
        if (!snapshot || !stamp) return false
        if (other.target.symbol === target.symbol) return bearsStamp(snapshot, target.symbol, stamp)
        const isSame = snapshot.find(other.target.symbol, target.symbol)?.fingerprint === (stamp.fingerprint ?? "")
        return isSame && !mentions(current.text, target.symbol ?? "")
      }
    })
  )

/** What the change did to an anchor that would be stale, if it leaves the doc unreviewed. */
const actOn = Effect.fnUntraced(function* ({ after }: Change, docs: Docs, anchor: Anchor) {
  const { earlier, current, formerScope, scope } = docs
  const { target } = anchor
  const subject = `${shown(current.file)} and ${shownTarget(formerScope, target)}`
  const wasEdited = proseOf(earlier) !== proseOf(current)
  if ((yield* after.projects.of(path.dirname(current.file))).ignores(current.file))
    return `makes the config ignore ${shown(current.file)}, which ${shownTarget(formerScope, target)} has left stale`

  const isSame = (other: Anchor): boolean =>
    fileOf(scope, other.target) === fileOf(formerScope, target) && other.target.symbol === target.symbol
  const kept = current.anchors.find(isSame)
  if (kept) {
    const isStale = (yield* judge(scope, current, kept)).result === "stale"
    return isStale || wasEdited ? undefined : `links ${subject} again: the code has changed, and the doc has not`
  }
  if (yield* followsCode(docs, anchor)) return undefined
  const isReplaced = current.anchors.some(
    (other) => !earlier.anchors.some((one) => sameTarget(one.target, other.target))
  )
  const isDescribed = mentions(current.text, target.symbol ?? path.basename(target.path))
  if (wasEdited && (isReplaced || !isDescribed)) return undefined
  return `unlinks ${subject} while the doc is stale`
})

/** The changed locks, and under a changed config those that the run's paths belong to. */
const scopeRoots = Effect.fnUntraced(function* ({ files, paths, before }: Change) {
  const locks = [...files].filter((file) => path.basename(file) === LOCK_FILE).map((file) => path.dirname(file))
  const configs = [...files].filter(maySetGate).map((file) => path.dirname(file))
  const others = configs.length === 0 ? [] : yield* on(before, Effect.forEach([...paths, ...configs], scopeRoot))
  return yield* Effect.filter(new Set([...locks, ...others]), (root) => existsOn(before, path.join(root, LOCK_FILE)))
})

/** Anchors that their earlier stamp would make stale, and that no longer fail though their doc is as it was. */
export const unreviewedDocs = Effect.fnUntraced(function* (change: Change) {
  const { before, after, files } = change
  const roots = yield* scopeRoots(change)
  if (roots.length === 0) return []
  const renames = yield* renamesAmong([...files].filter(isMarkdown), before, after)
  const newNames = new Map([...renames].map(([to, from]) => [from, to]))
  const weakenings: Array<Weakening> = []

  for (const root of roots) {
    const opened = yield* on(before, openScope(root))
    const [past, formerScope] = [workspaceOf(opened), workspaceOf(opened)]
    const workspaces = new Map<string, Workspace>()
    for (const earlier of yield* on(before, readDocs(opened, []))) {
      const file = newNames.get(earlier.file) ?? earlier.file
      const isUntouched = !files.has(opened.lockFile) && !(yield* after.projects.of(path.dirname(file))).ignores(file)
      if (isUntouched || !earlier.exists || !(yield* existsOn(after, file))) continue
      const home = yield* scopeRoot(path.dirname(file))
      const scope = workspaces.get(home) ?? workspaceOf(yield* openScope(home))
      workspaces.set(home, scope)
      // Until it is linked under its new name, a renamed doc fails under its old one.
      if (file !== earlier.file && scope.lock.bindings.some(({ doc }) => path.resolve(home, doc) === earlier.file))
        continue
      const docs: Docs = { earlier, current: yield* readDoc(scope, file), formerScope, scope }

      for (const anchor of earlier.anchors) {
        const { target, stamp } = anchor
        if (stamp === undefined || ![file, fileOf(opened, target)].some((one) => isInRun(change, one))) continue
        const verdict = yield* judge(formerScope, earlier, anchor)
        const act = verdict.result === "stale" && !verdict.failure ? yield* actOn(change, docs, anchor) : undefined
        if (act === undefined) continue
        const old = yield* on(
          before,
          Effect.orElseSucceed(past.snapshot(target.path), () => undefined)
        )
        const [from, to] = [old, verdict.current].map((snapshot) => snapshot?.find(target.symbol)?.text)
        const line = mentionLine(docs.current.text, target)
        weakenings.push({
          file,
          span: lineSpan(line, docs.current.text.split(/\r?\n/)[line - 1]),
          act,
          remedy: "Read the doc against the code and correct it",
          hidden: [],
          detail: from === undefined || to === undefined ? undefined : diffOf(from, to)
        })
      }
    }
  }
  return weakenings
})
