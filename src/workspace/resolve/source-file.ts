import * as path from "node:path"
import { relativePath } from "../../core/paths.ts"
import { type Files, firstOf } from "./files.ts"
import { asObject, stringsIn } from "./manifest.adapter.ts"

/** The files that an import's ending may stand for, best first. */
const ENDINGS: Readonly<Record<string, ReadonlyArray<string>>> = {
  "": [".ts", ".tsx", "/index.ts", "/index.tsx", ".js", ".jsx", "/index.js", "/index.jsx", ".mts", ".mjs"],
  ".js": [".ts", ".tsx", ".js", ".jsx"],
  ".jsx": [".tsx", ".jsx"],
  ".mjs": [".mts", ".mjs"],
  ".cjs": [".cts", ".cjs"],
  ".ts": [".ts", ".tsx"],
  ".tsx": [".tsx"],
  ".mts": [".mts"],
  ".cts": [".cts"]
}

const SCRIPT_ENDING = /\.(?:[cm]?[jt]s|[jt]sx)$/
const DECLARATION = /\.d\.[cm]?ts$/
const COMPONENT = /\.(?:svelte|vue|astro)$/
const OUTPUT_FOLDER = /^(?:dist|build|lib|out|esm?|cjs|mjs|dts|types|typings|commonjs|\.?dist[-.].*)$/

/** The source file that a path names, with the ending that TypeScript and bundlers would give it. */
function codeAt(files: Files, target: string): string | undefined {
  if (DECLARATION.test(target)) return undefined
  if (COMPONENT.test(target) && files.isFile(target)) return target
  const ending = SCRIPT_ENDING.exec(target)?.[0] ?? ""
  const stem = path.normalize(target).slice(0, ending === "" ? undefined : -ending.length)
  // A path that ends in a slash names a folder.
  const endings = (ENDINGS[ending] ?? []).filter((other) => !stem.endsWith(path.sep) || other.startsWith("/"))
  const fileWith = (other: string): string => (other.startsWith("/") ? path.join(stem, other) : stem + other)
  const found = endings.find((other) => files.isFile(fileWith(other)))
  return found === undefined ? undefined : fileWith(found)
}

function declarationAt(files: Files, target: string): string | undefined {
  const candidates = DECLARATION.test(target)
    ? [target]
    : SCRIPT_ENDING.test(target)
      ? [target.replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts")]
      : [`${target}.d.ts`, path.join(target, "index.d.ts")]
  return candidates.find(files.isFile)
}

/** The source that a file of a package's output is built from: `src/x.ts` for `dist/esm/x.js`. */
function builtFrom(files: Files, target: string): string | undefined {
  const owner = files.packageAbove(path.dirname(target))
  if (!owner) return undefined
  const steps = relativePath(owner.folder, target.replace(DECLARATION, "").replace(SCRIPT_ENDING, "")).split("/")
  const options = asObject(files.manifest(path.join(owner.folder, "tsconfig.json"))?.compilerOptions)
  const [outDir] = stringsIn(options.outDir).map((folder) => path.posix.normalize(folder).split("/")[0])
  const roots = new Set([...stringsIn(options.rootDir).map((root) => path.normalize(root)), "src", "source", "."])
  const depth = steps.findIndex((step) => step !== outDir && !OUTPUT_FOLDER.test(step))
  const rests = steps.slice(0, depth < 0 ? undefined : depth).map((_, index) => steps.slice(index + 1).join("/"))
  return firstOf(rests, (rest) =>
    firstOf(roots, (root) => codeAt(files, path.join(owner.folder, root, rest || "index")))
  )
}

/** The file that a relative import names. */
export const fileAt = (files: Files, target: string): string | undefined =>
  codeAt(files, target) ?? declarationAt(files, target)

/** The best of the files that a manifest offers: source before built JavaScript, and that before declarations. */
export function sourceAmong(files: Files, targets: ReadonlyArray<string>): string | undefined {
  const sourceOf = (target: string): string | undefined => {
    const code = codeAt(files, target)
    return code !== undefined && /\.[cm]?tsx?$/.test(code) ? code : builtFrom(files, target)
  }
  return (
    firstOf(targets, sourceOf) ??
    firstOf(targets, (target) => codeAt(files, target)) ??
    firstOf(targets, (target) => declarationAt(files, target))
  )
}
