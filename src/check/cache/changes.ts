// From what has changed on the disk to the facts that no longer hold.
import { workingTreeReader } from "../../platform/file-reader.adapter.ts"
import { type Dependency, partOf } from "../../semantic/modules/dependencies.ts"
import { keysIn } from "../../semantic/modules/service-keys.ts"
import { type Exports, printExports } from "../../semantic/modules/summary.ts"
import { makeProject } from "../../semantic/project.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { digestOfPart, type Observation } from "./inputs.ts"

/** The answers that cached results had from other modules. */
export interface Answers {
  readonly exports: Map<string, string>
  readonly parts: Map<Dependency, string>
}

function changedExports(before: Exports, after: Exports): Array<Dependency> {
  const differ = (part: (exports: Exports) => unknown): boolean =>
    JSON.stringify(part(before)) !== JSON.stringify(part(after))
  if (differ(({ stars }) => stars)) return ["resolution"]
  const names = Object.keys({ ...before.named, ...after.named }).filter((name) => differ(({ named }) => named[name]))
  return names.length === 0 ? [] : ["*", ...names].map((name): Dependency => `export ${name}`)
}

/** The dependencies that these changed observations break. `answers` is brought up to date. */
export function brokenBy(changed: ReadonlyArray<Observation>, { exports, parts }: Answers): Set<Dependency> {
  const project = makeProject(workingTreeReader)
  const broken = new Set<Dependency>()
  const edited = new Set<string>()
  for (const [read, path] of changed) {
    broken.add(`path ${path}`)
    edited.add(path)
    const isSource = read === "text" && (sourceFiles.matches(path) || exports.has(path))
    if (!isSource) {
      // A new file can shadow an import's target, or declare a service.
      broken.add("resolution")
      continue
    }
    for (const key of keysIn(workingTreeReader.text(path) ?? "")) broken.add(`key ${key}`)
    const before = exports.get(path)
    if (before === undefined) continue
    const after = printExports(project.exportsOf(path))
    for (const dependency of changedExports(JSON.parse(before), JSON.parse(after))) broken.add(dependency)
    exports.set(path, after)
  }
  for (const [dependency, before] of parts) {
    if (!edited.has(partOf(dependency)?.file ?? "") || digestOfPart(project, dependency) === before) continue
    broken.add(dependency)
    parts.delete(dependency)
  }
  return broken
}
