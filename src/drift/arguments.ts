import * as Effect from "effect/Effect"
import * as path from "node:path"
import { relativePath } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { readDoc } from "./docs.ts"
import { openScope, type Scope, scopeRoot } from "./scope.ts"
import { parseTarget, type Target } from "./target.ts"

/** As in drift, a path is taken from the working directory, or else from the lock's folder if only that has it. */
const locate = Effect.fnUntraced(function* (root: string, given: string, known: ReadonlyArray<string>) {
  const disk = yield* Disk
  const candidates = [path.resolve(given), path.resolve(root, given)]
  for (const file of candidates) if (known.includes(relativePath(root, file)) || (yield* disk.kind(file))) return file
  return path.resolve(given)
})

/** The doc that a command names, in the scope of its own nearest lock. */
export const docArgument = Effect.fnUntraced(function* (given: string) {
  const file = yield* locate(yield* scopeRoot(process.cwd()), given, [])
  const scope: Scope = yield* openScope(yield* scopeRoot(path.dirname(file)))
  return { scope, doc: yield* readDoc(scope, file) }
})

export const targetArgument = Effect.fnUntraced(function* ({ root, lock }: Scope, given: string) {
  const target = parseTarget(given)
  const file = yield* locate(
    root,
    target.path,
    lock.bindings.map((binding) => parseTarget(binding.target).path)
  )
  return { ...target, path: relativePath(root, file) } satisfies Target
})
