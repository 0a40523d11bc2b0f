// What one file's result rests on, beyond its own text. The facts are narrow, so that an edit to a much-imported file
// leaves alone the results that used some other part of it.
import type { Project } from "../project.ts"

export type Dependency =
  /** Where specifiers lead: manifests, tsconfigs, which files exist, and what `export *` re-exports. */
  | "resolution"
  /** What any module exports under this name, or with `*` under any. */
  | `export ${string}`
  /** The term of one declaration: its id, a tab, and its file. */
  | `declaration ${string}`
  /** A `Fact`: its name, a tab, and its file. */
  | `fact ${string}`
  /** All that can be read at a path. */
  | `path ${string}`
  /** Which files name this service key. */
  | `key ${string}`

export const onDeclaration = (file: string, id: string): Dependency => `declaration ${id}\t${file}`

interface Part {
  readonly kind: "declaration" | "fact"
  readonly id: string
  readonly file: string
}

/** The part of one file that a dependency is on, if it is on one. */
export function partOf(dependency: Dependency): Part | undefined {
  const kind = dependency.startsWith("declaration ") ? "declaration" : dependency.startsWith("fact ") && "fact"
  const tab = dependency.indexOf("\t")
  return kind ? { kind, id: dependency.slice(kind.length + 1, tab), file: dependency.slice(tab + 1) } : undefined
}

/** The same project, noting in `noted` all that is asked of it. */
export function recording(project: Project, noted: Set<Dependency>): Project {
  const noting =
    <Args extends ReadonlyArray<string>, A>(ask: (...args: Args) => A, dependency: (...args: Args) => Dependency) =>
    (...args: Args): A => {
      noted.add(dependency(...args))
      return ask(...args)
    }
  const onPath = (file: string): Dependency => `path ${file}`
  const { reader } = project
  return {
    ...project,
    reader: {
      text: noting(reader.text, onPath),
      isFile: noting(reader.isFile, onPath),
      files: noting(reader.files, onPath),
      folders: noting(reader.folders, onPath)
    },
    resolve: noting(project.resolve, () => "resolution"),
    tsConfigsOf: noting(project.tsConfigsOf, () => "resolution"),
    packageOf: noting(project.packageOf, () => "resolution"),
    exportsOf: noting(project.exportsOf, onPath),
    factOf: (fact, file) => {
      noted.add(`fact ${fact.name}\t${file}`)
      return project.factOf(fact, file)
    },
    summaryOf: noting(project.summaryOf, onPath),
    declarationOf: noting(project.declarationOf, onDeclaration),
    linkOf: (file, name) => {
      const link = project.linkOf(file, name)
      noted.add("resolution")
      for (const passed of project.namesOnTheWay(file, name)) noted.add(`export ${passed}`)
      return link
    },
    filesWithKey: (folder, key) => {
      const files = project.filesWithKey(folder, key)
      noted.add("resolution").add(`key ${key}`)
      for (const file of files) noted.add(onPath(file))
      return files
    }
  }
}
