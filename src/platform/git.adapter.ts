import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as ChildProcess from "node:child_process"
import * as path from "node:path"
import { GitError } from "../core/errors.ts"

export interface GitOutput {
  readonly stdout: Buffer
  readonly stderr: Buffer
}

export class Git extends Context.Tag("efflint/Git")<
  Git,
  {
    /** Runs git in `folder` and gives its standard output. Paths in `args` are literal, never patterns. `index` names an index file to use. */
    readonly run: (
      folder: string,
      args: ReadonlyArray<string>,
      input?: Buffer,
      index?: string
    ) => Effect.Effect<Buffer, GitError>
    /** The same, with the warnings that git printed on its way to success. */
    readonly runWithWarnings: (folder: string, args: ReadonlyArray<string>) => Effect.Effect<GitOutput, GitError>
  }
>() {}

/**
 * Inside a hook git sets GIT_INDEX_FILE, and in a worktree GIT_DIR, for the repository being committed. The index
 * must be honoured there, whatever folder git is run in, and must not leak into any other repository.
 */
function environmentFor({ spawnSync }: typeof ChildProcess, folder: string): NodeJS.ProcessEnv {
  const { GIT_DIR: _dir, GIT_WORK_TREE: _tree, GIT_INDEX_FILE: index, ...rest } = process.env
  const env = { ...rest, GIT_LITERAL_PATHSPECS: "1", GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" }
  if (index === undefined) return env
  const topOf = (cwd: string): string => String(spawnSync("git", ["rev-parse", "--show-toplevel"], { cwd, env }).stdout)
  const top = topOf(process.cwd())
  return top === topOf(folder) ? { ...env, GIT_INDEX_FILE: path.resolve(top.replace(/\n$/, ""), index) } : env
}

export const GitLive: Layer.Layer<Git> = Layer.sync(Git, () => {
  const environments = new Map<string, NodeJS.ProcessEnv>()
  const runWithWarnings = (
    folder: string,
    args: ReadonlyArray<string>,
    input?: Buffer,
    index?: string
  ): Effect.Effect<GitOutput, GitError> =>
    Effect.flatMap(
      // Loaded late, and without a promise: a linter's plugin cannot wait.
      Effect.sync(() => process.getBuiltinModule("node:child_process")),
      (processes) => {
        const usual = environments.get(folder) ?? environmentFor(processes, folder)
        environments.set(folder, usual)
        const env = index === undefined ? usual : { ...usual, GIT_INDEX_FILE: index }
        const result = processes.spawnSync("git", args, { cwd: folder, env, maxBuffer: Infinity, input: input ?? "" })
        if (result.status === 0) return Effect.succeed(result)
        if (result.error?.message.endsWith("ENOENT"))
          return Effect.fail(new GitError({ message: "this needs git, which is not on the PATH." }))
        const cause = result.error?.message ?? String(result.stderr).trim().split("\n")[0]
        return Effect.fail(new GitError({ message: `git ${args[0]} failed: ${cause}` }))
      }
    )
  return {
    runWithWarnings,
    run: (folder, args, input, index) => Effect.map(runWithWarnings(folder, args, input, index), ({ stdout }) => stdout)
  }
})

export const gitText = (folder: string, args: ReadonlyArray<string>): Effect.Effect<string, GitError, Git> =>
  Git.pipe(
    Effect.flatMap((git) => git.run(folder, args)),
    Effect.map((output) => output.toString().replace(/\n$/, ""))
  )

/** For questions that git may have no answer to: outside a repository, before the first commit, or with no git at all. */
export const askGit = (folder: string, args: ReadonlyArray<string>): Effect.Effect<string | undefined, never, Git> =>
  gitText(folder, args).pipe(Effect.catchTag("GitError", () => Effect.succeed(undefined)))

/** Splits the output of a command run with `-z`. */
export const records = (output: string): Array<string> => output.split("\0").filter((record) => record !== "")
