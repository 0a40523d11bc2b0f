import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { Skipped } from "../core/finding.ts"
import { formatFiles } from "../fix/format/format-files.ts"
import { readText } from "../platform/disk.adapter.ts"
import { Projects } from "../workspace/projects.ts"
import type { ManualItem, SourceChange } from "./plan.ts"
import { todosIn } from "./todos.ts"

/** Files between two reports of progress. */
const BATCH = 16

/** Runs the project's formatter on migrated files, as `fix` does. That may move their TODO comments. */
export const formatSources = Effect.fnUntraced(function* (
  sources: ReadonlyArray<SourceChange>,
  onProgress: (done: number, total: number) => Effect.Effect<void>
) {
  const projects = yield* Projects
  const wanted = yield* Effect.filter(sources, ({ file }) =>
    Effect.map(projects.of(path.dirname(file)), ({ config }) => config.value.formatter !== false)
  )
  const unformatted: Array<Skipped> = []
  for (const [index, batch] of Arr.chunksOf(wanted, BATCH).entries()) {
    yield* onProgress(index * BATCH, wanted.length)
    const originals = batch.map(({ file, before }) => [file, before ?? undefined] as const)
    // A formatter that fails or hangs on a whole batch is not tried again.
    const last = index > 0 && unformatted.length === index * BATCH ? unformatted.at(-1) : undefined
    unformatted.push(...(last ? batch.map(({ file }) => ({ ...last, file })) : yield* formatFiles(new Map(originals))))
  }

  const moved = new Map<string, Array<ManualItem>>()
  for (const { file, after } of wanted) {
    const { bytes, text } = yield* readText(file)
    const items = (): Array<ManualItem> => todosIn(text).map((todo) => ({ file, ...todo }))
    if (!bytes.equals(after)) moved.set(file, items())
  }
  const withNewLines = (items: ReadonlyArray<ManualItem>): Array<ManualItem> =>
    items.filter(({ file }) => !moved.has(file)).concat(...moved.values())
  return { unformatted, withNewLines }
})
