import * as Effect from "effect/Effect"
import { BASELINE_FILE } from "../baseline/file.ts"
import { updateBaselines } from "../check/baseline-update.ts"
import { runGate } from "../check/gate.ts"
import { plural } from "../core/printable.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import type { Preset } from "../workspace/config.ts"
import { projectsLayer } from "../workspace/projects.ts"
import { findIn } from "./detect.ts"

export interface BaselineOffer {
  readonly root: string
  /** Stands in for a config that is not written yet. */
  readonly preset: Preset | undefined
  /** Accepting findings is a decision of its own, so `--yes` only mentions it. */
  readonly answer: "accept" | "ask" | "mention"
}

/** Where there are findings and no baseline yet, offers one. Gives the notes that are left for the person. */
export const offerBaseline = Effect.fnUntraced(function* ({ root, preset, answer }: BaselineOffer) {
  const stdio = yield* Stdio
  if (yield* findIn([root], [BASELINE_FILE])) return []
  const options = { paths: [root], preset, cache: false }
  const { findings, skipped } = yield* runGate(options)
  const gaps =
    skipped.length > 0
      ? [`${plural(skipped.length, "file")} could not be checked in full; "efflint check" says why.`]
      : []
  if (findings.length === 0) return gaps

  const today = `The code has ${plural(findings.length, "finding")} today.`
  if (
    answer === "accept" ||
    (answer === "ask" && (yield* stdio.confirm(`${today} Accept them in a baseline, so that only new ones fail?`)))
  ) {
    yield* updateBaselines({ ...options, prune: false })
    yield* stdio.out(`Accepted ${plural(findings.length, "finding")} in ${BASELINE_FILE}.\n`)
    return gaps
  }
  return [
    ...gaps,
    `${today} "efflint fix" makes the safe repairs, and "efflint baseline" accepts the rest, so that only new ones fail.`
  ]
}, Effect.provide(projectsLayer()))
