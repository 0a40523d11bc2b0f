import * as path from "node:path"
import { ancestry } from "../../core/paths.ts"
import type { Source } from "../../scan/analyse.ts"
import { firstOf } from "../../workspace/resolve/files.ts"
import { isTypeScript } from "../code/file.ts"
import { loadsIn } from "./loads.ts"
import { compilerOption } from "./tsconfig.ts"

type Ending = "ts" | "js" | "none"

function endingIn(loads: ReadonlyArray<{ readonly specifier: string }> = []): Ending | undefined {
  const relative = loads.map(({ specifier }) => specifier).filter((specifier) => specifier.startsWith("."))
  if (relative.some((specifier) => /\.[cm]?tsx?$/.test(specifier))) return "ts"
  // A real .js file is named in full under any convention.
  if (relative.some((specifier) => /\/[^./]+$/.test(specifier))) return "none"
  return relative.some((specifier) => /\.[cm]?jsx?$/.test(specifier)) ? "js" : undefined
}

const runsOnDeno = ({ file, model, project }: Source): boolean =>
  model.loads.some(({ specifier }) => /^(?:npm|jsr):/.test(specifier)) ||
  ancestry(path.dirname(file)).some((folder) =>
    ["deno.json", "deno.jsonc"].some((name) => project.reader.isFile(path.join(folder, name)))
  )

function endingByConfig(source: Source): Ending {
  const option = (name: string): unknown => compilerOption(source, name)
  if (!isTypeScript(source.file)) return "js"
  if (option("allowImportingTsExtensions") === true || option("rewriteRelativeImportExtensions") === true) return "ts"
  const resolution = String(option("moduleResolution") ?? option("module") ?? "")
  if (/^node(?:next|1[6-9]|[2-9]\d)$/i.test(resolution)) return "js"
  if (resolution !== "") return "none"
  if (runsOnDeno(source)) return "ts"
  return source.project.packageOf(source.file)?.manifest.type === "module" ? "js" : "none"
}

const MOST_NEIGHBOURS = 4

/** The ending that the first few other files of a folder use, `index` first. An `a.test.ts` may have another tsconfig. */
function endingOf(folder: string, { file, project }: Source, extension: string): Ending | undefined {
  const others = project.reader
    .files(folder)
    .filter((name) => name.slice(name.indexOf(".")) === extension && name !== path.basename(file))
  for (const name of [`index${extension}`, ...others.toSorted().slice(0, MOST_NEIGHBOURS)]) {
    const ending = endingIn(loadsIn(project, path.join(folder, name)))
    if (ending) return ending
  }
  return undefined
}

const MOST_FOLDERS = 3

/** A folder that imports through aliases alone shows no ending, so the next ones up are asked, short of the package's own. */
function endingBeside(source: Source, extension: string): Ending | undefined {
  const [own = "", ...above] = ancestry(path.dirname(source.file)).slice(0, MOST_FOLDERS)
  const top = source.project.packageOf(source.file)?.folder ?? own
  const folders = [own, ...above.filter((folder) => folder.length > top.length)]
  return firstOf(folders, (folder) => endingOf(folder, source, extension))
}

/** How a file imports another from its own folder: as it or its neighbours import the rest, else as its tsconfig calls for. */
export function specifierFor(source: Source, target: string): string {
  const { name, ext } = path.parse(target)
  const ending =
    endingIn(source.model.loads) ??
    endingIn(loadsIn(source.project, target)) ??
    endingBeside(source, ext) ??
    endingByConfig(source)
  if (ending === "none" && /^\.[jt]sx?$/.test(ext)) return `./${name}`
  return `./${name}${ending === "ts" ? ext : ext.replace(/tsx?$/, "js")}`
}
