import { isBuiltin } from "node:module"
import * as path from "node:path"
import { cached } from "../../core/cached.ts"
import type { FileReader } from "../../platform/file-reader.adapter.ts"
import { firstOf, makeFiles, nearest, type Package } from "./files.ts"
import { asObject, stringsIn, targetsOf } from "./manifest.adapter.ts"
import { fileAt, sourceAmong } from "./source-file.ts"
import { aliasTargets, makeTsConfigLookup, type TsConfig } from "./tsconfig.ts"
import { makeFindPackage, splitSpecifier } from "./workspaces.ts"

export type { Package }

export interface Resolver {
  /**
   * The source file that an import leads to, by absolute path. Undefined for installed packages, built-ins, assets and
   * what is missing. Depends only on the folder of `from`, and on which tsconfig covers it.
   */
  resolve(from: string, specifier: string): string | undefined
  /** The nearest package.json's package. */
  packageOf(file: string): Package | undefined
  /** The tsconfigs that apply to a file, best first. */
  tsConfigsOf(file: string): ReadonlyArray<TsConfig>
}

const RELATIVE = /^\.\.?(?:\/|$)/
const NOT_CODE =
  /^(?:node|bun|npm|jsr|https?|data):|\?|\.(?:s?css|less|json|svg|png|jpe?g|gif|webp|wasm|html|mdx?|txt)$/

/** Resolves imports with nothing installed or built. It remembers every answer, so make another when files change. */
export function makeResolver(reader: FileReader): Resolver {
  const files = makeFiles(reader)
  const findPackage = makeFindPackage(files)
  const tsConfigsOf = makeTsConfigLookup(files, findPackage)

  const entryOf = cached(({ folder, manifest }: Package) =>
    cached((subpath: string) => {
      const entries = [manifest.source, manifest.types, manifest.typings, manifest.module, manifest.main]
      const targets =
        manifest.exports !== undefined && manifest.exports !== null
          ? targetsOf(manifest.exports, subpath)
          : subpath === "."
            ? [...entries.flatMap(stringsIn), "index", "src/index"]
            : [subpath, `src/${subpath}`]
      return sourceAmong(
        files,
        targets.map((target) => path.join(folder, target))
      )
    })
  )

  /** A path may also name the folder of a package. */
  const folderEntry = (target: string): string | undefined => {
    const owner = files.packageAt(path.resolve(target))
    return owner && entryOf(owner)(".")
  }

  const relative = cached(
    (target: string) => fileAt(files, target) ?? folderEntry(target) ?? sourceAmong(files, [target])
  )

  const byAlias = cached((config: TsConfig) =>
    cached((specifier: string) =>
      firstOf(aliasTargets(config, specifier), (target) => sourceAmong(files, [target]) ?? folderEntry(target))
    )
  )

  const inPackage = (folder: string, specifier: string): string | undefined => {
    const { name, subpath } = splitSpecifier(specifier)
    const owner = isBuiltin(specifier) ? undefined : findPackage(folder, name)
    return owner && entryOf(owner)(subpath)
  }

  const byImportsField = (folder: string, specifier: string): string | undefined => {
    const owner = files.packageAbove(folder)
    if (!owner) return undefined
    const targets = targetsOf(owner.manifest.imports, specifier)
    const local = targets.filter((target) => RELATIVE.test(target)).map((target) => path.join(owner.folder, target))
    const bare = targets.filter((target) => !RELATIVE.test(target))
    return sourceAmong(files, local) ?? firstOf(bare, (target) => inPackage(owner.folder, target))
  }

  /** Deno's import maps: a member's own, then its workspace's. */
  const byImportMap = cached((specifier: string) =>
    nearest((folder) => {
      const config = files.denoConfigAt(folder)
      if (!config) return undefined
      const [separate] = stringsIn(config.importMap).map((file) => path.resolve(folder, file))
      const imports = asObject((separate === undefined ? config : files.manifest(separate))?.imports)
      const [key] = Object.keys(imports)
        .filter((prefix) => prefix === specifier || (prefix.endsWith("/") && specifier.startsWith(prefix)))
        .toSorted((a, b) => b.length - a.length)
      const [target] = key === undefined ? [] : stringsIn(imports[key]).filter((written) => RELATIVE.test(written))
      const base = separate === undefined ? folder : path.dirname(separate)
      return target && relative(path.join(base, target, specifier.slice(key?.length)))
    })
  )

  const bare = cached((folder: string) =>
    cached((specifier: string) => {
      // SvelteKit declares this alias in a tsconfig that it generates, and that a fresh clone lacks.
      const lib = /^\$lib(?:\/|$)/.test(specifier) ? files.packageAbove(folder) : undefined
      if (lib) return relative(path.join(lib.folder, "src", specifier.slice(1)))
      return (
        byImportMap(specifier)(folder) ?? (specifier.startsWith("#") ? byImportsField : inPackage)(folder, specifier)
      )
    })
  )

  const beside = cached((folder: string) =>
    cached((specifier: string) => relative(path.join(folder, specifier.replace(/(?<=^|\/)\.\.?$/, "$&/"))))
  )

  const importsOf = cached((from: string) => {
    const folder = path.dirname(from)
    return cached((specifier: string) => {
      if (specifier === "" || NOT_CODE.test(specifier)) return undefined
      if (RELATIVE.test(specifier)) return beside(folder)(specifier)
      return firstOf(tsConfigsOf(from), (config) => byAlias(config)(specifier)) ?? bare(folder)(specifier)
    })
  })

  return {
    resolve: (from, specifier) => importsOf(from)(specifier),
    tsConfigsOf,
    packageOf: (file) => files.packageAbove(path.dirname(file))
  }
}
