import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as path from "node:path"
import { Config, CONFIG_FILE } from "./config.ts"
import { Disk, hasEntry, readText } from "./disk.adapter.ts"
import { FileError } from "./errors.ts"
import { globTest, rebaseGlob } from "./globs.ts"
import { decodeJson, type JsonDocument } from "./json.ts"
import { memoized } from "./memoized.ts"
import { isWithin, relativePath } from "./paths.ts"
import { type Role, roleTest } from "./roles.ts"

/** The folder that a file's settings, role and baseline are relative to. One run may span several. */
export interface Project {
  readonly root: string
  readonly config: JsonDocument<Config>
  /** Whether the config's `ignore` covers this absolute path. */
  readonly ignores: (file: string) => boolean
  readonly roleOf: (file: string) => Role
}

export class Projects extends Context.Tag("efflint/Projects")<
  Projects,
  {
    /** The project of an absolute folder: that of the nearest `efflint.json`, else the repository, else the package. */
    readonly of: (folder: string) => Effect.Effect<Project, FileError>
  }
>() {}

function makeProject(root: string, config: JsonDocument<Config>): Project {
  const isIgnored = globTest(config.value.ignore ?? [])
  const roleOf = roleTest(config.value.roles)
  return {
    root,
    config,
    ignores: (file) => isIgnored(relativePath(root, file)),
    roleOf: (file) => roleOf(relativePath(root, file))
  }
}

const noConfig: JsonDocument<Config> = { value: {}, errorAt: (_path, reason) => new FileError({ file: CONFIG_FILE, reason }) }

/** A config may be kept in a `folder` beside the code, and reach that by `../`. A project's paths start at its `root`. */
function seenFrom(root: string, folder: string, config: Config): Config {
  if (root === folder) return config
  const rebase = (globs: ReadonlyArray<string>): Array<string> => globs.map((glob) => rebaseGlob(glob, folder, root))
  const { ignore = [], roles = {}, barrels = [], overrides = [] } = config
  return {
    ...config,
    ignore: rebase(ignore),
    roles: Object.fromEntries(Object.entries(roles).map(([role, globs]) => [role, rebase(globs)])),
    barrels: rebase(barrels),
    overrides: overrides.map((override) => ({ ...override, files: rebase(override.files) }))
  }
}

/** `configFile` is the absolute path given to `--config`, which then applies to every file. */
export const projectsLayer = (configFile?: string): Layer.Layer<Projects, FileError, Disk> =>
  Layer.effect(
    Projects,
    Effect.gen(function* () {
      const disk = yield* Disk
      const nearestWith = (name: string): ((folder: string) => Effect.Effect<string | undefined>) => {
        const search: (folder: string) => Effect.Effect<string | undefined> = memoized((folder) =>
          Effect.flatMap(hasEntry(disk, folder, name), (isHere) => {
            if (isHere) return Effect.succeed(folder)
            return path.dirname(folder) === folder ? Effect.succeed(undefined) : search(path.dirname(folder))
          })
        )
        return search
      }
      const nearestConfig = nearestWith(CONFIG_FILE)
      const nearestRepository = nearestWith(".git")
      const nearestPackage = nearestWith("package.json")

      const readConfig = memoized((file) =>
        readText(file).pipe(
          Effect.flatMap(({ text }) => decodeJson(file, text, Config, "error")),
          Effect.provideService(Disk, disk)
        )
      )
      const given = configFile === undefined ? undefined : yield* readConfig(configFile)
      const configured = memoized((root) =>
        Effect.map(readConfig(path.join(root, CONFIG_FILE)), (config) => makeProject(root, config))
      )
      const rootedAt = memoized((root) =>
        Effect.succeed(makeProject(root, given ? { ...given, value: seenFrom(root, path.dirname(configFile ?? ""), given.value) } : noConfig))
      )

      // Outside git, a workspace's packages belong to the outermost package.json of the tree being scanned.
      const outermostPackage = Effect.fnUntraced(function* (folder: string) {
        let found = yield* nearestPackage(folder)
        while (found !== undefined && found !== path.dirname(found)) {
          const outer = yield* nearestPackage(path.dirname(found))
          if (outer === undefined || !isWithin(process.cwd(), outer)) break
          found = outer
        }
        return found
      })

      const of = Effect.fnUntraced(function* (folder: string) {
        if (configFile === undefined) {
          const root = yield* nearestConfig(folder)
          if (root !== undefined) return yield* configured(root)
        } else if (isWithin(path.dirname(configFile), folder)) {
          return yield* rootedAt(path.dirname(configFile))
        }
        const root = (yield* nearestRepository(folder)) ?? (yield* outermostPackage(folder))
        return yield* rootedAt(root ?? commonFolder(process.cwd(), folder))
      })
      return { of: memoized(of) }
    })
  )

const commonFolder = (a: string, b: string): string =>
  isWithin(a, b) || path.dirname(a) === a ? a : commonFolder(path.dirname(a), b)
