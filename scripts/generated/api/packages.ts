// Which packages the table covers, and the modules and barrels that each one exports.
import * as fs from "node:fs"
import * as path from "node:path"

/** By the name that users import. Of two modules with one name, that of the earlier package keeps it. */
const PACKAGES = {
  3: [
    "effect",
    "@effect/platform",
    "@effect/platform-node",
    "@effect/platform-node-shared",
    "@effect/sql",
    "@effect/cli",
    "@effect/rpc",
    "@effect/workflow",
    "@effect/cluster",
    "@effect/experimental",
    "@effect-atom/atom"
  ],
  4: ["effect"]
} as const

/** Effect 4's views and markup are large, and give next to no Effects. The `Result` of atoms would pass for Effect 4's. */
const LEFT_OUT = /^effect\/ui(\/|$)|^@effect-atom\/atom\/Result$/

/** `@effect-atom/atom` is installed below the package for React. */
const HOMES = ["node_modules", "node_modules/@effect-atom/atom-react/node_modules"]

export interface PublicFile {
  readonly specifier: string
  readonly file: string
  /** Undefined for a barrel. */
  readonly id: string | undefined
}

function filesOf(name: string, version: 3 | 4): Array<[specifier: string, file: string]> {
  const home = HOMES.find((folder) => fs.existsSync(path.join(folder, name)))
  const root = fs.realpathSync(version === 3 ? `${home}/${name}/dist/dts` : "node_modules/effect4/dist")
  const depth = (file: string): number => file.split("/").length
  return fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => file.endsWith(".d.ts") && !/(^|\/)(internal\/|\.)/.test(file))
    .sort()
    .sort((a, b) => depth(a) - depth(b))
    .map((file) => [`${name}/${file}`.replace(/(\/index)?\.d\.ts$/, ""), path.join(root, file)])
}

export function publicFiles(version: 3 | 4): Array<PublicFile> {
  const taken = new Set<string>()
  return PACKAGES[version]
    .flatMap((name) => filesOf(name, version))
    .filter(([specifier]) => !LEFT_OUT.test(specifier))
    .map(([specifier, file]) => {
      if (path.basename(file) === "index.d.ts") return { specifier, file, id: undefined }
      const bare = path.posix.basename(specifier)
      const id = taken.has(bare) ? specifier.replace(/^@?effect\//, "") : bare
      taken.add(id)
      return { specifier, file, id }
    })
}
