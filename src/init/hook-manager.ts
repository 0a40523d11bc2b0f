import * as Effect from "effect/Effect"
import * as path from "node:path"
import { isWithin } from "../core/paths.ts"
import { askGit, gitText } from "../platform/git.adapter.ts"
import { findIn, type Detected } from "./detect.ts"

/** What runs this repository's pre-commit hook. */
export interface HookManager {
  readonly name: "git" | "husky" | "lefthook" | "pre-commit"
  /** The script or config that the hook goes in. */
  readonly file: string
  /** The script that git itself starts. */
  readonly gitHook: string
  /** Git's own folder, whose files are never committed. */
  readonly gitFolder: string
  /** `core.hooksPath` is set for every repository of this user or machine. */
  readonly shared: boolean
}

const LEFTHOOK_FILES = ["lefthook", ".lefthook", ".config/lefthook"].flatMap((name) =>
  ["yml", "yaml", "json", "jsonc", "toml"].map((extension) => `${name}.${extension}`)
)

export const hookManagerOf = Effect.fnUntraced(function* ({ top, root, folders, inGit, dependsOn }: Detected) {
  if (!inGit) return undefined
  const hooks = path.resolve(top, yield* gitText(top, ["rev-parse", "--git-path", "hooks"]))
  const gitFolder = path.resolve(top, yield* gitText(top, ["rev-parse", "--git-common-dir"]))
  const scope = (yield* askGit(top, ["config", "--show-scope", "--get", "core.hooksPath"]))?.split("\t")[0]
  const shared = (scope === "global" || scope === "system") && !isWithin(top, hooks)
  const manager = (name: HookManager["name"], ...file: ReadonlyArray<string>): HookManager => ({
    name,
    file: path.join(...file),
    gitHook: path.join(hooks, "pre-commit"),
    gitFolder,
    shared
  })

  // What git is set to run outranks a config that may be left over. Husky 9 points git at a folder `_` below its own.
  if (path.basename(hooks) === "_") return manager("husky", hooks, "..", "pre-commit")
  if (path.basename(hooks) === ".husky") return manager("husky", hooks, "pre-commit")
  const lefthook = yield* findIn([top], LEFTHOOK_FILES)
  if (lefthook) return manager("lefthook", top, lefthook.name)
  if (yield* findIn([top], [".pre-commit-config.yaml"])) return manager("pre-commit", top, ".pre-commit-config.yaml")
  if (scope === undefined || shared) {
    const husky = yield* findIn(folders, [".husky"])
    if (husky) return manager("husky", husky.folder, ".husky", "pre-commit")
    if (dependsOn("lefthook")) return manager("lefthook", top, "lefthook.yml")
    if (dependsOn("husky") && root === top) return manager("husky", top, ".husky", "pre-commit")
  }
  return manager("git", hooks, "pre-commit")
})
