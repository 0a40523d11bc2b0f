// The commands that start efflint. None goes through npx or its like: they are slow, and where efflint is not
// installed they fetch whatever has that name in the registry.
import * as path from "node:path"
import { relativePath } from "../project/paths.ts"
import { shellWord } from "../report/printable.ts"
import type { Detected } from "./detect.ts"

/** `file` as one shell word that can pass for neither a flag nor a name on PATH. `base` is shell code that gives `from`. */
export function pathWord(from: string, file: string, base = "."): string {
  const relative = relativePath(from, file)
  if (relative === "") return base
  return base === "." && relative.startsWith("../") ? shellWord(relative) : `${base}/${shellWord(relative)}`
}

/** The words that start efflint for a shell that stands in `from`, or that knows it as `base`. */
export function launcher({ installation: { kind, folder } }: Detected, from: string, base?: string): string {
  if (kind === "global") return "efflint"
  if (kind !== "plug-and-play") return pathWord(from, path.join(folder, "node_modules/.bin/efflint"), base)
  const home = pathWord(from, folder, base)
  return home === "." ? "yarn run efflint" : `yarn --cwd ${home} run efflint`
}

/** The same for a shell in the project's root, where the working directory must stay. */
export const rootLauncher = (found: Detected): string =>
  found.installation.kind === "plug-and-play" && found.installation.folder !== found.root
    ? "yarn run --top-level efflint"
    : launcher(found, found.root)

/** The project's folder below the top of the repository, or "" if they are the same. */
export const subfolder = ({ top, root }: Detected): string => relativePath(top, root)

/** A name for this project's entry in a file that other projects of the repository share. */
export const entryName = (found: Detected): string => ["efflint", ...(subfolder(found).match(/[\p{L}\p{N}_]+/gu) ?? [])].join("-")

/** Whether a script or config runs the gate, outside its comments. */
export const runsGate = (text: string): boolean => /^[^#\n]*\befflint(?:\.cjs)?["']?[ \t]+(?:check\b|--staged)/m.test(text)
