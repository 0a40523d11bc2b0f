import * as Effect from "effect/Effect"
import * as path from "node:path"
import { relativePath } from "../core/paths.ts"
import { nearest } from "../core/spelling.ts"
import { readText } from "../platform/disk.adapter.ts"
import { discover } from "../workspace/discovery.ts"
import type { Stamped } from "./change.ts"
import { isCode } from "./code/tree.ts"
import type { Anchor } from "./docs.ts"
import { leavesProject, MAX_BYTES } from "./scope.ts"
import type { Snapshot } from "./snapshot.ts"
import { kindOf, mentions, type Target } from "./target.ts"
import { bearsStamp, type Workspace } from "./verdict.ts"

/** Where a target that is gone has most likely gone to. Proof comes before likeness. */
export const successorOf = Effect.fnUntraced(function* (
  workspace: Workspace,
  anchor: Anchor,
  current?: Snapshot,
  stamped?: Stamped
) {
  const { target, stamp } = anchor
  const { symbol } = target
  const before = stamped?.snapshot.find(symbol)
  const fingerprint = stamp?.fingerprint ?? before?.fingerprint
  const here = (name: string | undefined): Target | undefined =>
    name === undefined ? undefined : { ...target, symbol: name }

  const known = new Set(stamped?.snapshot.names())
  const newNames = symbol === undefined ? [] : (current?.names() ?? []).filter((name) => !known.has(name))
  const twins = fingerprint ? newNames.filter((name) => current?.find(name, symbol)?.fingerprint === fingerprint) : []
  if (twins.length === 1) return here(twins[0])

  const homes = yield* otherHomes(workspace, target, current === undefined, stamped)
  const intact = homes.find(({ snapshot }) => stamp && bearsStamp(snapshot, symbol, stamp))
  if (intact) return { path: intact.file, symbol }

  const alike =
    before &&
    mostAlike(
      before.text,
      newNames.map((name) => [name, current?.find(name)?.text ?? ""])
    )
  const likely = homes.find(({ isLikely }) => isLikely)
  const member = newNames.find((name) => name.endsWith(`.${symbol}`))
  return here(alike ?? member) ?? (likely && { path: likely.file, symbol }) ?? here(nearest(symbol ?? "", newNames))
})

/** The other files that could hold the target, the likeliest first. */
const otherHomes = Effect.fnUntraced(function* (
  workspace: Workspace,
  target: Target,
  isFileGone: boolean,
  stamped?: Stamped
) {
  const isSameSort = (file: string): boolean =>
    isCode(target.path) ? isCode(file) : path.extname(file) === path.extname(target.path)
  const { files } = yield* discover([workspace.root], { matches: isSameSort })
  const moved =
    isFileGone && stamped ? yield* workspace.history.renamedSince(stamped.revision || "HEAD", target.path) : undefined
  const homes: Array<{ readonly file: string; readonly snapshot: Snapshot; readonly isLikely: boolean }> = []

  for (const absolute of files) {
    const file = relativePath(workspace.root, absolute)
    const isNamesake = isFileGone && (file === moved || path.parse(file).name === path.parse(target.path).name)
    const isNeighbour = isFileGone && path.dirname(file) === path.dirname(target.path)
    const isSymbol = kindOf(target) === "symbol"
    if (file === target.path || !(isSymbol || isNamesake || isNeighbour)) continue
    const snapshot = yield* Effect.gen(function* () {
      if (isSymbol && !mayDeclare((yield* readText(absolute, MAX_BYTES)).text, target.symbol ?? "")) return undefined
      return (yield* leavesProject(workspace, absolute)) ? undefined : yield* workspace.snapshot(file)
    }).pipe(Effect.catchTag("FileError", () => Effect.succeed(undefined)))
    const isHome = isSymbol ? snapshot?.names().includes(target.symbol ?? "") : snapshot?.find(target.symbol)
    if (snapshot && isHome) homes.push({ file, snapshot, isLikely: isSymbol || isNamesake })
  }
  return homes.sort((a, b) => Number(b.file === moved) - Number(a.file === moved))
})

/** Spares parsing the files that merely use the name. */
function mayDeclare(text: string, symbol: string): boolean {
  const [owner] = symbol.split(".")
  const keywords = ["const", "let", "var", "function", "function*", "class", "interface", "type", "enum", "namespace"]
  return mentions(text, owner ?? "") && keywords.some((keyword) => mentions(text, `${keyword} ${owner}`))
}

const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_$]+/gu))

/** The candidate that shares most of its words with `text`, if that is more than half. */
function mostAlike(text: string, candidates: ReadonlyArray<readonly [name: string, text: string]>): string | undefined {
  const words = wordsOf(text)
  const scored = candidates.map(([name, other]) => {
    const others = wordsOf(other)
    return { name, score: (2 * [...others].filter((word) => words.has(word)).length) / (words.size + others.size) }
  })
  return scored.filter(({ score }) => score > 0.5).sort((a, b) => b.score - a.score)[0]?.name
}
