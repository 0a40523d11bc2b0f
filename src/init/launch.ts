// The commands that start efflint. None goes through npx or its like: they are slow, and where efflint is not
// installed they fetch whatever has that name in the registry.
import * as path from "node:path"
import { isWithin, relativePath } from "../core/paths.ts"
import { shellWord } from "../core/printable.ts"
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

/** The main checkout's node_modules/.bin, for a linked worktree, which starts with none of its own. */
export const mainCheckoutBin = ({ top, inGit, installation: { folder } }: Detected): string | undefined =>
  inGit && isWithin(top, folder)
    ? pathWord(top, path.join(folder, "node_modules/.bin"), '"$(git rev-parse --git-common-dir)"/..')
    : undefined

/** Goes before the path of efflint's bin, whose first line asks for Node. A machine that has Bun may have no Node. */
export const runtimePrefix = ({ manager }: Detected): string =>
  manager.name === "bun" || "bun" in process.versions ? "$(command -v node >/dev/null || echo bun) " : ""

/** The words that start the efflint that is on PATH. */
export const onPath = (found: Detected): string =>
  runtimePrefix(found) === "" ? "efflint" : `${runtimePrefix(found)}"$(command -v efflint || echo efflint)"`

/** Shell code that runs `start`, one of the launchers above, on any machine and in any worktree where a hook may fire. */
export function hookCommand(found: Detected, start: string, args: string): string {
  const [{ kind }, fallback, runtime] = [found.installation, mainCheckoutBin(found), runtimePrefix(found)]
  if (kind === "plug-and-play") return `${start} ${args}`
  if (kind === "global") return `${onPath(found)} ${args}`
  if (fallback === undefined) return `${runtime}${start} ${args}`
  return `efflint=${start}; [ -e "$efflint" ] || efflint=${fallback}/efflint; ${runtime}"$efflint" ${args}`
}

/** The project's folder below the top of the repository, or "" if they are the same. */
export const subfolder = ({ top, root }: Detected): string => relativePath(top, root)

/** A name for this project's entry in a file that other projects of the repository share. */
export const entryName = (found: Detected): string =>
  ["efflint", ...(subfolder(found).match(/[\p{L}\p{N}_]+/gu) ?? [])].join("-")

/** Whether a script or config runs the gate, outside its comments. */
export const runsGate = (text: string): boolean =>
  /^[^#\n]*\befflint(?:\.cjs)?["']?[ \t]+(?:check\b|--staged)/m.test(text)
