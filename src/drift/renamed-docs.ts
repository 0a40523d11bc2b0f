import * as Effect from "effect/Effect"
import * as path from "node:path"
import { relativePath } from "../core/paths.ts"
import { findRenames } from "../core/renames.ts"
import { Disk } from "../platform/disk.adapter.ts"
import type { History } from "./history.ts"
import { docsByScope, readDocText, type Scope } from "./scope.ts"
import { mentions, parseTarget } from "./target.ts"

/** The last that git saw of a file that is gone: in the index, or before the latest commit that touched it. */
const lastText = Effect.fnUntraced(function* (history: History, file: string) {
  const [latest] = yield* history.commits(file)
  for (const revision of ["", ...(latest ? [latest.commit, `${latest.commit}^`] : [])]) {
    const text = (yield* history.fileAt(revision, file))?.text
    if (text !== undefined) return text
  }
  return undefined
})

/** For each doc of the lock that is gone, the doc that it has most likely become. Paths are absolute. */
export const renamedDocs = Effect.fnUntraced(function* (scope: Scope, history: History) {
  const { root, lock } = scope
  const disk = yield* Disk
  const bound = new Set(lock.bindings.map(({ doc }) => path.resolve(root, doc)))
  const gone = yield* Effect.filter(bound, (file) => Effect.map(disk.kind(file), (kind) => kind === undefined))
  const newNames = new Map<string, string>()
  if (gone.length === 0) return newNames

  const [before, unbound] = [new Map<string, string>(), new Map<string, string>()]
  const unknown: Array<string> = []
  for (const file of gone) {
    const text = yield* lastText(history, relativePath(root, file))
    if (text === undefined) unknown.push(file)
    else before.set(file, text)
  }
  const found = yield* Effect.orElseSucceed(
    Effect.map(docsByScope(root), ({ docs }) => docs.get(root) ?? []),
    () => []
  )
  for (const file of found.filter((one) => !bound.has(one)))
    unbound.set(file, yield* Effect.orElseSucceed(readDocText(scope, file), () => ""))
  for (const [to, from] of findRenames(before, unbound)) {
    newNames.set(from, to)
    unbound.delete(to)
  }

  // With no history, as in a shallow clone, it is the only doc of that name, or else the only one about all of the same code.
  for (const file of unknown) {
    const targets = lock.bindings
      .filter(({ doc }) => path.resolve(root, doc) === file)
      .map(({ target }) => parseTarget(target))
    const describesAll = (text: string): boolean =>
      targets.every((target) => mentions(text, target.symbol ?? path.basename(target.path)))
    const [only] =
      [
        [...unbound].filter(([other]) => path.basename(other) === path.basename(file)),
        [...unbound].filter(([, text]) => describesAll(text))
      ].find(({ length }) => length === 1) ?? []
    if (only && unbound.delete(only[0])) newNames.set(file, only[0])
  }
  return newNames
})
