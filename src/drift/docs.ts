import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import type { FileError } from "../core/errors.ts"
import { compareText, relativePath } from "../core/paths.ts"
import { Disk, readText } from "../platform/disk.adapter.ts"
import { Projects } from "../workspace/projects.ts"
import type { Binding } from "./lock.ts"
import type { Declared } from "./markdown/declared.ts"
import { docsByScope, leavesProject, MAX_BYTES, openScope, readDocText, type Scope, scopeRoot } from "./scope.ts"
import { readStamp, type Stamp } from "./stamp.ts"
import { formatTarget, isMarkdown, mentions, parseTarget, sameTarget, type Target } from "./target.ts"

/** A tie between a doc and a target, from the lock, the doc itself or both. */
export interface Anchor {
  readonly target: Target
  /** Where the doc declares the target, or else first mentions it. */
  readonly line: number
  readonly isDeclared: boolean
  readonly binding: Binding | undefined
  readonly stamp: Stamp | undefined
  readonly origin: string | undefined
}

export interface Doc {
  readonly file: string
  /** Relative to the lock's folder. */
  readonly path: string
  /** False for a doc that only the lock remembers. */
  readonly exists: boolean
  readonly text: string
  readonly anchors: ReadonlyArray<Anchor>
  /** Why the doc, or the anchors that it declares, could not be read. */
  readonly failure: FileError | undefined
}

/** Most docs fail this test, which spares a run the markdown and YAML parsers. */
const MAY_DECLARE = /@\.\/|<!--\s*drift:|^(?:anchors|drift)\s*:/m

export const mayDeclareAnchors = (file: string): Effect.Effect<boolean, never, Disk> =>
  readText(file, MAX_BYTES).pipe(
    Effect.map(({ text }) => MAY_DECLARE.test(text)),
    Effect.catchTag("FileError", () => Effect.succeed(false))
  )

export const fileOf = ({ root }: Scope, target: Target): string => path.resolve(root, target.path)

export function mentionLine(text: string, target: Target): number {
  const lines = text.split("\n")
  const names = [
    formatTarget(target),
    target.symbol,
    target.symbol?.split(".").at(-1),
    target.path,
    path.basename(target.path)
  ]
  const found = names.map((name) => lines.findIndex((line) => mentions(line, name ?? ""))).find((index) => index !== -1)
  return (found ?? 0) + 1
}

/** A declared path starts at the lock's folder, as in drift. One that only makes sense from the doc's folder starts there. */
const resolveDeclared = Effect.fnUntraced(function* (
  scope: Scope,
  doc: string,
  bound: ReadonlyArray<Target>,
  target: Target
) {
  const disk = yield* Disk
  const besideDoc = { ...target, path: relativePath(scope.root, path.resolve(path.dirname(doc), target.path)) }
  const candidates = [target, besideDoc]
  const known = candidates.find((candidate) => bound.some((other) => sameTarget(other, candidate)))
  if (known) return known
  for (const candidate of candidates) {
    const file = fileOf(scope, candidate)
    if ((yield* disk.kind(file)) && !(yield* leavesProject(scope, file))) return candidate
  }
  return target
})

function bindingsByDoc({ root, lock }: Scope): Map<string, Array<Binding>> {
  const groups = new Map<string, Array<Binding>>()
  for (const binding of lock.bindings) {
    const file = path.resolve(root, binding.doc)
    if (!groups.get(file)?.push(binding)) groups.set(file, [binding])
  }
  return groups
}

export const readDoc = Effect.fnUntraced(function* (scope: Scope, file: string, known?: ReadonlyArray<Binding>) {
  const bindings = known ?? bindingsByDoc(scope).get(file) ?? []
  const exists = (yield* (yield* Disk).kind(file)) !== undefined
  const read = exists ? yield* Effect.either(readDocText(scope, file)) : Either.right("")
  const text = Either.getOrElse(read, () => "")
  const declared: Either.Either<ReadonlyArray<Declared>, FileError> = isMarkdown(file) && MAY_DECLARE.test(text)
    ? (yield* Effect.promise(() => import("./markdown/declared.ts"))).declaredAnchors(scope.root, file, text)
    : Either.map(read, () => [])

  const bound = bindings.map(({ target }) => parseTarget(target))
  const declarations = new Map<string, Declared>()
  for (const declaration of Either.getOrElse(declared, () => [])) {
    const target = yield* resolveDeclared(scope, file, bound, declaration.target)
    const earlier = declarations.get(formatTarget(target))
    if (!earlier || (!earlier.stamp && declaration.stamp))
      declarations.set(formatTarget(target), { ...declaration, target })
  }

  const anchorOf = (target: Target, binding: Binding | undefined): Anchor => {
    const declaration = declarations.get(formatTarget(target))
    return {
      target,
      line: declaration?.line ?? mentionLine(text, target),
      isDeclared: declaration !== undefined,
      binding,
      stamp: (binding && readStamp(binding.fields)) ?? declaration?.stamp,
      origin: binding?.fields.get("origin") ?? declaration?.origin
    }
  }
  const boundNames = new Set(bound.map(formatTarget))
  const anchors = [
    ...bindings.map((binding) => anchorOf(parseTarget(binding.target), binding)),
    ...[...declarations].filter(([name]) => !boundNames.has(name)).map(([, { target }]) => anchorOf(target, undefined))
  ].sort((a, b) => compareText(formatTarget(a.target), formatTarget(b.target)))
  const failure = Either.isLeft(declared) ? declared.left : undefined
  return { file, path: relativePath(scope.root, file), exists, text, anchors, failure } satisfies Doc
})

/** The docs that were `found` in a scope and those that its lock names, less what the config ignores. */
export const readDocs = Effect.fnUntraced(function* (scope: Scope, found: ReadonlyArray<string>) {
  const projects = yield* Projects
  const bindings = bindingsByDoc(scope)
  const docs: Array<Doc> = []
  for (const file of [...new Set([...found, ...bindings.keys()])].sort(compareText)) {
    if (yield* leavesProject(scope, file)) {
      // A symlink to someone else's doc is not ours to check, unless the lock says that it is.
      if (!bindings.has(file)) continue
    } else if ((yield* projects.of(path.dirname(file))).ignores(file)) continue
    docs.push(yield* readDoc(scope, file, bindings.get(file) ?? []))
  }
  return docs
})

/** The scope of the working directory, which is all that a `drift` command looks at. */
export const workingScope = Effect.gen(function* () {
  const scope: Scope = yield* openScope(yield* scopeRoot(process.cwd()))
  const found = yield* docsByScope(scope.root)
  const docs = yield* readDocs(scope, found.docs.get(scope.root) ?? [])
  return { scope, docs, nested: [...found.docs.keys()].filter((root) => root !== scope.root), failures: found.failures }
})
