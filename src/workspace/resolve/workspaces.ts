import * as path from "node:path"
import picomatch from "picomatch/posix"
import { cached } from "../../core/cached.ts"
import { ancestry, relativePath } from "../../core/paths.ts"
import { type Files, firstOf, nearest, type Package, toPackage } from "./files.ts"
import { asObject, stringsIn } from "./manifest.adapter.ts"

/** The package of this repository that code in a folder means by a name. */
export type FindPackage = (folder: string, name: string) => Package | undefined

const PNPM_WORKSPACE = "pnpm-workspace.yaml"

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"]

/** `@scope/name/sub` as the name `@scope/name` and the subpath `./sub`. */
export function splitSpecifier(specifier: string): { readonly name: string; readonly subpath: string } {
  const name = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier
  return { name, subpath: `.${specifier.slice(name.length)}` }
}

/** The `packages` list of a pnpm-workspace.yaml, in block or flow style. Loading a YAML parser would cost a hook more than its scan. */
function pnpmGlobs(yaml: string): Array<string> {
  const text = yaml.replace(/^\uFEFF/, "").replace(/(?:^|[ \t])#.*|\r/gm, "")
  const [, flow, block] = /^["']?packages["']? *:(?:\s*\[([^]*?)\] *$| *((?:\n(?:[ -].*)?)*))/m.exec(text) ?? []
  const items = flow?.match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? block?.match(/(?<=^ *- +)\S.*/gm) ?? []
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
}

function expand(files: Files, folder: string, steps: ReadonlyArray<string>): Array<string> {
  const [step, ...rest] = steps
  if (step === undefined) return [folder]
  if (!/[*?{[(]/.test(step)) return expand(files, path.join(folder, step), rest)
  const children = files.folders(folder).filter((name) => name !== "node_modules" && !name.startsWith("."))
  if (step !== "**") {
    const matching = step === "*" ? children : children.filter((name) => picomatch.isMatch(name, step))
    return matching.flatMap((name) => expand(files, path.join(folder, name), rest))
  }
  // A package's own source and output hold most of a repository's folders, and none of its members.
  const below = files.packageAt(folder) ? children.filter((name) => !/^(?:src|dist|build)$/.test(name)) : children
  return [...expand(files, folder, rest), ...below.flatMap((name) => expand(files, path.join(folder, name), steps))]
}

/** The folders that a workspace rooted here lists as its members. */
function memberFolders(files: Files, root: string): Array<string> {
  const { workspaces } = files.packageAt(root)?.manifest ?? {}
  const { workspace } = files.denoConfigAt(root) ?? {}
  const globs = [
    ...pnpmGlobs(files.text(path.join(root, PNPM_WORKSPACE)) ?? ""),
    ...[workspaces, asObject(workspaces).packages, workspace, asObject(workspace).members].flatMap(stringsIn)
  ].map((glob) => glob.replace(/(?<=^!?)\.\/|\/$/g, ""))
  const excluded = globs.filter((glob) => /^!./.test(glob)).map((glob) => picomatch(glob.slice(1)))
  const listed = globs.filter((glob) => !glob.startsWith("!")).flatMap((glob) => expand(files, root, glob.split("/")))
  const members = listed.filter((folder) => !excluded.some((matches) => matches(relativePath(root, folder))))
  return globs.length === 0 ? [] : [...new Set([...members, root])]
}

export function makeFindPackage(files: Files): FindPackage {
  const named = (folder: string, name: string): Package | undefined => {
    const npm = files.packageAt(folder)
    if (npm?.name !== undefined) return npm.name === name ? npm : undefined
    const deno = files.denoConfigAt(folder)
    return deno?.name === name ? toPackage(folder, deno) : undefined
  }

  const memberOf = cached((root: string) => {
    const folders = memberFolders(files, root)
    return cached((name: string) => {
      // Most packages are in a folder of their name, which spares reading the other manifests.
      const likely = folders.filter((folder) => name.endsWith(path.basename(folder)))
      return firstOf([...likely, ...folders], (folder) => named(folder, name))
    })
  })

  const find: FindPackage = (folder, name) => {
    const above = ancestry(folder)
    const member = (wanted: string): Package | undefined => firstOf(above, (root) => memberOf(root)(wanted))
    const own = files.packageAbove(folder)
    if (own?.name === name && own.manifest.exports !== undefined) return own
    const declared = firstOf(above, (outer) => {
      const { manifest = {} } = files.packageAt(outer) ?? {}
      const [range] = DEPENDENCY_FIELDS.flatMap((field) => stringsIn(asObject(manifest[field])[name]))
      return range === undefined ? undefined : { range, folder: outer }
    })
    if (!declared) return member(name) ?? firstOf(above, (outer) => named(outer, name))
    const [, linked] = /^(?:file:|link:|portal:|(?:workspace:)?(?=\.\.?\/))(.*)/.exec(declared.range) ?? []
    if (linked !== undefined) return files.packageAt(path.resolve(declared.folder, linked))
    if (/^(?!workspace:|catalog:)[a-z+]+:/.test(declared.range)) return undefined
    return member(/^workspace:(.+)@/.exec(declared.range)?.[1] ?? name)
  }

  /** The folders below one with a manifest all get its answers. */
  const homeOf = nearest((folder) =>
    (files.packageAt(folder) ?? files.denoConfigAt(folder) ?? files.text(path.join(folder, PNPM_WORKSPACE))) ===
    undefined
      ? undefined
      : cached((name: string) => find(folder, name))
  )
  return (folder, name) => homeOf(folder)?.(name)
}
