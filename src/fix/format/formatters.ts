import * as path from "node:path"
import { ancestry } from "../../core/paths.ts"
import type { FileReader } from "../../platform/file-reader.adapter.ts"
import { asObject, type Manifest, parseManifest } from "../../workspace/resolve/manifest.adapter.ts"

interface Tool {
  readonly name: string
  readonly package: string
  readonly configs: ReadonlyArray<string>
  /** The ways to format standard input as a file, the one that does most first. */
  readonly modes: (file: string) => ReadonlyArray<ReadonlyArray<string>>
}

const withExtensions = (stem: string, extensions: string): Array<string> =>
  extensions.split(" ").map((extension) => `${stem}.${extension}`)

const SCRIPTS = "js cjs mjs ts cts mts"

const tools = (): ReadonlyArray<Tool> => [
  {
    name: "prettier",
    package: "prettier",
    configs: [
      ".prettierrc",
      ...withExtensions(".prettierrc", `json json5 yaml yml toml ${SCRIPTS}`),
      ...withExtensions("prettier.config", SCRIPTS)
    ],
    modes: (file) => [["--stdin-filepath", file]]
  },
  {
    name: "biome",
    package: "@biomejs/biome",
    configs: [...withExtensions("biome", "json jsonc"), ...withExtensions(".biome", "json jsonc")],
    // `check` also sorts imports.
    modes: (file) => [
      ["check", "--write", "--linter-enabled=false", `--stdin-file-path=${file}`],
      ["format", `--stdin-file-path=${file}`]
    ]
  },
  {
    name: "oxfmt",
    package: "oxfmt",
    configs: [...withExtensions(".oxfmtrc", "json jsonc"), ...withExtensions("oxfmt.config", SCRIPTS)],
    modes: (file) => [[`--stdin-filepath=${file}`]]
  },
  {
    name: "dprint",
    package: "dprint",
    configs: [...withExtensions("dprint", "json jsonc"), ...withExtensions(".dprint", "json jsonc")],
    // Only with an absolute path does it heed `excludes`.
    modes: (file) => [["fmt", "--stdin", file]]
  }
]

/** A formatter that a project has set up. */
export interface Formatter extends Pick<Tool, "name" | "modes"> {
  /** A script for Node, or a program. */
  readonly program: string
  readonly cwd: string
}

const manifestIn = (reader: FileReader, folder: string): Manifest =>
  parseManifest(reader.text(path.join(folder, "package.json")) ?? "")

function programOf(reader: FileReader, tool: Tool, folders: ReadonlyArray<string>): string | undefined {
  for (const folder of folders) {
    const home = path.join(folder, "node_modules", tool.package)
    const { bin } = manifestIn(reader, home)
    const entry = typeof bin === "string" ? bin : asObject(bin)[tool.name]
    const program =
      typeof entry === "string" ? path.join(home, entry) : path.join(folder, "node_modules/.bin", tool.name)
    if (reader.isFile(program)) return program
  }
  return undefined
}

/** The formatters that are both set up and installed for the files of a folder. One that a package.json lists needs no config. */
export function formattersFor(reader: FileReader, folder: string): Array<Formatter> {
  const folders = ancestry(folder)
  const having = (...names: ReadonlyArray<string>): string | undefined =>
    folders.find((above) => names.some((name) => reader.isFile(path.join(above, name))))
  const listing = (tool: Tool): string | undefined =>
    folders.find((above) => {
      const manifest = manifestIn(reader, above)
      return [manifest, manifest.dependencies, manifest.devDependencies].some(
        (table) => tool.package in asObject(table)
      )
    })
  const installedWhere = (homeOf: (tool: Tool) => string | undefined): Array<Formatter> =>
    tools().flatMap((tool) => {
      const home = homeOf(tool)
      const program = home === undefined ? undefined : programOf(reader, tool, folders)
      if (home === undefined || program === undefined) return []
      // prettier and oxfmt look for this file in the working folder alone.
      const ignoring = /^(?:prettier|oxfmt)$/.test(tool.name) ? having(".prettierignore") : undefined
      const cwd =
        ignoring !== undefined && (tool.name === "prettier" || ignoring.length > home.length) ? ignoring : home
      return { name: tool.name, modes: tool.modes, program, cwd }
    })
  const configured = installedWhere((tool) => having(...tool.configs))
  return configured.length > 0 ? configured : installedWhere(listing)
}
