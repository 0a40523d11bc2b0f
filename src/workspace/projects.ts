import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { memoized } from "../core/memoized.ts"
import { isWithin, relativePath } from "../core/paths.ts"
import { Disk, hasEntry } from "../platform/disk.adapter.ts"
import { loadConfig, type LoadedConfig, seenFrom } from "./config-file.ts"
import { CONFIG_FILE } from "./config.ts"
import { globTest } from "./globs.ts"
import { type Role, roleTest } from "./roles.ts"

/** The folder that a file's settings, role and baseline are relative to. One run may span several. */
export interface Project {
  readonly root: string
  readonly config: LoadedConfig
  /** Whether the config's `ignore` covers this absolute path. */
  readonly ignores: (file: string) => boolean
  readonly roleOf: (file: string) => Role
}

export class Projects extends Context.Tag("efflint/Projects")<
  Projects,
  {
    /** The project of an absolute folder: that of the nearest `efflint.json`, else the repository, else the package. */
    readonly of: (folder: string) => Effect.Effect<Project, FileError>
    /** The config that was named outright, if one was. */
    readonly configFile: string | undefined
  }
>() {}

function makeProject(root: string, config: LoadedConfig): Project {
  const isIgnored = globTest(config.value.ignore ?? [])
  const roleOf = roleTest(config.value.roles)
  return {
    root,
    config,
    ignores: (file) => isIgnored(relativePath(root, file)),
    roleOf: (file) => roleOf(relativePath(root, file))
  }
}

const noConfig: LoadedConfig = {
  value: {},
  files: [],
  errorAt: (_path, reason) => new FileError({ file: CONFIG_FILE, reason })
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

      const readConfig = memoized((file) => Effect.provideService(loadConfig(file), Disk, disk))
      const given = configFile === undefined ? undefined : yield* readConfig(configFile)
      const configured = memoized((root) =>
        Effect.map(readConfig(path.join(root, CONFIG_FILE)), (config) => makeProject(root, config))
      )
      const rootedAt = memoized((root) =>
        Effect.succeed(
          makeProject(
            root,
            given ? { ...given, value: seenFrom(root, path.dirname(configFile ?? ""), given.value) } : noConfig
          )
        )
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
      return { of: memoized(of), configFile }
    })
  )

const commonFolder = (a: string, b: string): string =>
  isWithin(a, b) || path.dirname(a) === a ? a : commonFolder(path.dirname(a), b)
