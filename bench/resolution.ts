import * as fs from "node:fs"
import * as path from "node:path"
// Prints how many of a repository's own imports resolve to source, and those that do not.
import { parseSync } from "oxc-parser"
import { workingTreeReader } from "../src/platform/file-reader.adapter.ts"
import { makeResolver } from "../src/workspace/resolve/resolver.ts"
import { splitSpecifier } from "../src/workspace/resolve/workspaces.ts"
import { sourceFiles } from "../src/workspace/sources.ts"

const ASSET = /\?|\.(?:css|json|svg|png|jpg|webp|wasm|html|mdx?|txt|sql|ttf|woff2?)$/

const filesIn = (folder: string): Array<string> =>
  fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (/^(?:\.|(?:node_modules|dist|repos)$)/.test(entry.name)) return []
    return entry.isDirectory() ? filesIn(path.join(folder, entry.name)) : [path.join(folder, entry.name)]
  })

function specifiersIn(file: string): Array<string> {
  const { staticImports, staticExports } = parseSync(file, fs.readFileSync(file, "utf8")).module
  return [
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries[0]?.moduleRequest?.value ?? [])
  ]
}

if (process.argv.length < 3) {
  console.error("Usage: npx tsx bench/resolution.ts <folder>...")
  process.exit(2)
}

for (const root of process.argv.slice(2).map((folder) => path.resolve(folder))) {
  const files = filesIn(root)
  const resolver = makeResolver(workingTreeReader)
  // Every package.json counts, so that a member which the resolver overlooks shows as a miss.
  const names = new Set(files.map((file) => resolver.packageOf(file)?.name))
  const kindOf = (specifier: string): string | undefined => {
    if (ASSET.test(specifier)) return undefined
    if (specifier.startsWith(".")) return "relative"
    if (names.has(splitSpecifier(specifier).name)) return "between packages"
    return /^(?:[~@]\/|#|\$lib)/.test(specifier) ? "aliased" : undefined
  }
  const imports = files
    .filter((file) => sourceFiles.matches(file) && /\.[cm]?[jt]sx?$/.test(file))
    .flatMap((file) => specifiersIn(file).map((specifier) => ({ file, specifier, kind: kindOf(specifier) })))
  for (const kind of ["between packages", "aliased", "relative"]) {
    const all = imports.filter((entry) => entry.kind === kind)
    const missed = all.filter(({ file, specifier }) => {
      const target = resolver.resolve(file, specifier)
      return target === undefined || target.includes(`${path.sep}dist${path.sep}`)
    })
    console.log(`${path.basename(root)}, ${kind}: ${all.length - missed.length} of ${all.length}`)
    const examples = new Map(missed.map(({ file, specifier }) => [specifier, path.relative(root, file)]))
    for (const [specifier, file] of [...examples].slice(0, 10)) console.log(`  ${specifier} in ${file}`)
  }
}
