// Tools differ in what they skip, so each is measured on a copy that holds only the source files that efflint reads.
import * as Effect from "effect/Effect"
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { ServicesLive } from "../src/launch/services.ts"
import { isComponent } from "../src/syntax/components.ts"
import { discover } from "../src/workspace/discovery.ts"
import { projectsLayer } from "../src/workspace/projects.ts"
import { sourceFiles } from "../src/workspace/sources.ts"
import { quit } from "./measure.ts"

/** What tells a file's Effect version and settings, and where its imports lead. */
const SETTINGS =
  /(?:^|[\\/])(?:package\.json|[jt]sconfig.*\.json|efflint.*\.json|deno\.jsonc?|pnpm-workspace\.yaml|\.yarnrc\.yml)$/

/** ast-grep reads no component, and no hidden file. */
const isSource = (file: string): boolean =>
  sourceFiles.matches(file) && !isComponent(file) && !path.basename(file).startsWith(".")

export interface Workload {
  readonly root: string
  /** Absolute. An empty file is work for neither tool, and is not counted. */
  readonly sources: ReadonlyArray<string>
}

/** A path on the command line, which npm does not run from. */
export function givenFolder(given: string): string {
  const folder = path.resolve(process.env.INIT_CWD ?? ".", given)
  return fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? folder : quit(`${given} is not a folder.`)
}

const AUTHOR = ["-c", "user.name=bench", "-c", "user.email=bench@example.com", "-c", "gc.auto=0"]

const git = (cwd: string, ...args: Array<string>): void => void execFileSync("git", [...AUTHOR, ...args], { cwd })

/** Undoes every change to an application's copy. */
export function restore(top: string): void {
  git(top, "checkout", "--quiet", ".")
  git(top, "clean", "--quiet", "--force", "-d")
}

/** Each application becomes a git repository of its own under `root`. */
export async function copyApplications(folders: ReadonlyArray<string>, root: string): Promise<Workload> {
  const sources: Array<string> = []
  for (const folder of folders) {
    const { files } = await discover([folder], { matches: (name) => isSource(name) || SETTINGS.test(name) }).pipe(
      Effect.provide(projectsLayer()),
      Effect.provide(ServicesLive),
      Effect.runPromise
    )
    const top = path.join(root, path.basename(folder))
    fs.mkdirSync(top, { recursive: true })
    for (const file of files) {
      const copy = path.join(top, path.relative(folder, file))
      fs.mkdirSync(path.dirname(copy), { recursive: true })
      fs.writeFileSync(copy, fs.readFileSync(file))
      if (isSource(copy) && fs.statSync(copy).size > 0) sources.push(copy)
    }
    git(top, "init", "--quiet")
    git(top, "add", "--force", ".")
    git(top, "commit", "--quiet", "--no-verify", "--no-gpg-sign", "--message", "copy")
  }
  return { root, sources }
}
