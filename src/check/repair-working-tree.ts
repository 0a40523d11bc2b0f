import * as Effect from "effect/Effect"
import { relativePath } from "../core/paths.ts"
import { readIndex } from "../platform/git-index.ts"
import type { Report } from "../report/report.ts"
import { repositoryOf } from "../workspace/changes.ts"
import { commitInProgress, makeStaysInCommit, updateIndex } from "./commit.ts"
import { repair, type RepairOptions } from "./repair.ts"

/**
 * Repairs the working tree. A hook stages only the files that it named, so during a commit both ends of a move are staged
 * here, and a move that cannot be staged whole is not made.
 */
export const repairWorkingTree = Effect.fnUntraced(function* (report: Report, options: RepairOptions) {
  const top = commitInProgress() && (yield* repositoryOf(process.cwd()))
  if (top === undefined) return yield* repair(report, options)

  const { entries } = yield* readIndex(top)
  const staysInCommit = yield* makeStaysInCommit([top])
  // pre-commit hides unstaged changes in a patch, which it cannot put back over a changed index.
  const mayRestage = process.env.PRE_COMMIT === undefined
  const isClean = (file: string): boolean => entries.get(file)?.state === "same"
  const mayMove = (from: string, to: string, isNew: boolean): boolean => {
    const canReceive = isNew ? staysInCommit(to, true) : mayRestage && isClean(to) && staysInCommit(to, false)
    return isClean(from) && canReceive
  }
  const fixed = yield* repair(report, { ...options, mayMove })
  const staged = [...fixed.moved].filter((file) => mayRestage || fixed.created.has(file))
  if (staged.length > 0)
    yield* updateIndex(top, ["--stdin"], staged.map((file) => `${relativePath(top, file)}\0`).join(""))
  return fixed
})
