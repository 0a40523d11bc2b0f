import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as fs from "node:fs"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"

export interface FolderWatcher {
  /** Watches the entries of these folders, and of no others. */
  readonly watch: (folders: Iterable<string>) => Effect.Effect<void, FileError>
  /** Waits for a change and for the burst that it belongs to, then gives the paths changed since the last call. */
  readonly changes: Effect.Effect<ReadonlyArray<string>>
}

/** An editor's save, or a checkout, is several events. */
const QUIET_MS = 80

/** A folder may be gone, or closed to us, by the time it is watched. A scan reports what matters of that. */
const HARMLESS = new Set(["ENOENT", "ENOTDIR", "EACCES", "EPERM"])

/** One watch a folder: Node's `recursive` would walk all of node_modules on Linux. */
export const makeFolderWatcher: Effect.Effect<FolderWatcher, never, Scope.Scope> = Effect.gen(function* () {
  let watchers: Array<fs.FSWatcher> = []
  const changed = new Set<string>()
  let onChange: (() => void) | undefined
  yield* Effect.addFinalizer(() => Effect.sync(() => watchers.forEach((watcher) => watcher.close())))

  function open(folder: string): Array<fs.FSWatcher> {
    const note = (name: string | null): void => {
      changed.add(path.join(folder, name ?? ""))
      onChange?.()
    }
    try {
      return [fs.watch(folder, (_event, name) => note(name)).on("error", () => note(null))]
    } catch (cause) {
      const { code = "", message } = cause as NodeJS.ErrnoException
      if (HARMLESS.has(code)) return []
      throw new FileError({ file: folder, code, reason: `cannot watch it: ${message}` })
    }
  }

  return {
    watch: (folders) =>
      Effect.try({
        // All are opened anew, since a folder may have been replaced under its name, and before the old ones close.
        try: () => {
          const earlier = watchers
          watchers = [...folders].flatMap(open)
          for (const watcher of earlier) watcher.close()
        },
        catch: (cause) => cause as FileError
      }),
    changes: Effect.async<ReadonlyArray<string>>((resume) => {
      let timer: NodeJS.Timeout | undefined
      let deadline: number | undefined
      onChange = () => {
        // A log that is written without pause must not put the answer off for ever.
        deadline ??= performance.now() + 10 * QUIET_MS
        if (timer && performance.now() > deadline) return
        clearTimeout(timer)
        timer = setTimeout(() => {
          const paths = [...changed]
          changed.clear()
          onChange = undefined
          resume(Effect.succeed(paths))
        }, QUIET_MS)
      }
      if (changed.size > 0) onChange()
    })
  }
})
