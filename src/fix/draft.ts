import * as Effect from "effect/Effect"
import { Disk } from "../platform/disk.adapter.ts"

export interface Change {
  /** Absolute, with symlinks followed. */
  readonly file: string
  /** Null for a new file. */
  readonly before: Buffer | null
  readonly after: Buffer
}

/** A disk that keeps its writes in memory and reads them back, and the changes that it holds. */
export const makeDraft = Effect.gen(function* () {
  const base = yield* Disk
  const changes = new Map<string, Change>()
  const targetOf = (file: string): Effect.Effect<string> => Effect.orElseSucceed(base.realPath(file), () => file)
  const changeOf = (file: string): Effect.Effect<Change | undefined> =>
    Effect.map(targetOf(file), (target) => changes.get(target))
  const disk = Disk.of({
    ...base,
    kind: (file) => Effect.flatMap(changeOf(file), (change) => (change ? Effect.succeed("file") : base.kind(file))),
    read: (file, maxBytes) =>
      Effect.flatMap(changeOf(file), (change) => (change ? Effect.succeed(change.after) : base.read(file, maxBytes))),
    write: (file, after, { expected = null } = {}) =>
      Effect.map(targetOf(file), (target) => {
        changes.set(target, { file: target, before: expected, ...changes.get(target), after })
      })
  })
  return { disk, changes: changes as ReadonlyMap<string, Change> }
})
