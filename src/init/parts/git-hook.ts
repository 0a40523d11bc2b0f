import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { FileError } from "../../core/errors.ts"
import { isWithin, relativePath } from "../../core/paths.ts"
import { shellWord } from "../../core/printable.ts"
import { Disk } from "../../platform/disk.adapter.ts"
import { decodeJson } from "../../workspace/json.ts"
import { addToJson } from "../add-to-json.ts"
import { addToYaml, decodeYaml } from "../add-to-yaml.ts"
import type { Addition } from "../addition.ts"
import { type Change, combine, edit, note, nothing, type Outcome } from "../change.ts"
import type { Detected } from "../detect.ts"
import { isExecutable } from "../entries.adapter.ts"
import type { HookManager } from "../hook-manager.ts"
import { entryName, hookCommand, pathWord, rootLauncher, runsGate, subfolder } from "../launch.ts"
import { isShellScript, withGate } from "../shell-hook.ts"

const PURPOSE = "the pre-commit hook"

// No extension, and the same folder: an interpreter may go by the first, and the script may look for files in the second.
const SET_ASIDE = "pre-commit-before-efflint"

const gateCommand = (found: Detected): string => hookCommand(found, rootLauncher(found), "check --staged")

const commandFromTop = (found: Detected): string =>
  found.root === found.top ? gateCommand(found) : `cd ${pathWord(found.top, found.root)} || exit; ${gateCommand(found)}`

const byHand = (found: Detected, why: string): Outcome =>
  note(`${why} Add this to your pre-commit hook: ${commandFromTop(found)}`)

const plainHook = Effect.fnUntraced(function* (found: Detected, { file, gitFolder, shared }: HookManager) {
  const disk = yield* Disk
  if (shared)
    return byHand(found, "core.hooksPath names a folder that all your repositories share, so it is left alone.")
  if ((yield* disk.kind(path.dirname(file))) === "other")
    return byHand(found, "core.hooksPath switches git's hooks off.")
  if (found.dependsOn("simple-git-hooks"))
    return byHand(found, "simple-git-hooks rewrites git's hooks from its own config.")

  const exists = (yield* disk.kind(file)) !== undefined
  const isPrivate = isWithin(gitFolder, exists ? yield* disk.realPath(file) : file)
  const self = isPrivate ? yield* disk.realPath(process.argv[1] as string) : undefined
  // A hook that is switched off stays so: its own commands would start to run too.
  const isOff = exists && !(yield* isExecutable(file))
  const skipped = `${relativePath(found.root, file)} is not executable, so git skips it. Switch it on with "chmod +x".`
  const start = exists ? (yield* disk.read(file)).toString("latin1", 0, 1024) : ""
  if (isShellScript(start)) {
    const { changes } = yield* edit(file, PURPOSE, (text) => withGate(text || "#!/bin/sh\n", found, { self }))
    return { changes: changes.map((change) => ({ ...change, executable: !exists })), notes: isOff ? [skipped] : [] }
  }
  if (isOff) return note(`${skipped} Then run init again.`)

  const moveTo = path.join(path.dirname(file), SET_ASIDE)
  if ((yield* disk.kind(moveTo)) !== undefined) {
    return yield* new FileError({
      file: moveTo,
      reason: "the hook that is not a shell script would be renamed to this, but it exists"
    })
  }
  const text = withGate(`#!/bin/sh\nexec "$(dirname "$0")/${SET_ASIDE}" "$@"\n`, found, { self })
  const purpose = `${PURPOSE}; yours is not a shell script, so it is renamed to ${SET_ASIDE} and run next`
  const change: Change = { file, purpose, before: undefined, text, bytes: Buffer.from(text), executable: true, moveTo }
  return { changes: [change], notes: [] }
})

// Husky 9 gives the script to `sh -e`. Earlier versions have git start it, so it must be executable.
const huskyHook = (found: Detected, { file, gitHook }: HookManager): Effect.Effect<Outcome, FileError, Disk> =>
  Effect.map(
    edit(file, PURPOSE, (text) => withGate(text, found, { stopsOnFailure: file !== gitHook })),
    ({ changes }) => ({
      changes: changes.map((change) => ({ ...change, executable: change.before === undefined })),
      notes: []
    })
  )

const Entries = Schema.Record({ key: Schema.String, value: Schema.Unknown })

const Lefthook = Schema.Struct({
  "pre-commit": Schema.optional(
    Schema.Struct({ commands: Schema.optional(Entries), jobs: Schema.optional(Schema.Array(Entries)) })
  )
})

function lefthookEntry(
  found: Detected,
  { "pre-commit": { commands = {}, jobs } = {} }: typeof Lefthook.Type
): Addition | undefined {
  const name = entryName(found)
  const isWrittenByHand =
    found.root === found.top &&
    [...Object.values(commands), ...(jobs ?? [])].some((job) => {
      const { run, root } = Object(job)
      return root === undefined && runsGate(String(run))
    })
  if (name in commands || jobs?.some((job) => job.name === name) || isWrittenByHand) return undefined
  const job = { ...(found.root !== found.top && { root: `${subfolder(found)}/` }), run: gateCommand(found) }
  return jobs
    ? { path: ["pre-commit", "jobs"], item: { name, ...job } }
    : { path: ["pre-commit", "commands", name], value: job }
}

function lefthookHook(found: Detected, { file }: HookManager): Effect.Effect<Outcome, FileError, Disk> {
  if (file.endsWith(".toml"))
    return Effect.succeed(byHand(found, `${path.basename(file)} is TOML, which efflint does not edit.`))
  const isJson = /\.jsonc?$/.test(file)
  return edit(
    file,
    PURPOSE,
    Effect.fnUntraced(function* (text: string) {
      const settings = isJson
        ? (yield* decodeJson(file, text, Lefthook, "ignore")).value
        : yield* decodeYaml(file, text, Lefthook)
      const entry = lefthookEntry(found, settings)
      return entry === undefined ? text : isJson ? addToJson(text, entry) : yield* addToYaml(file, text, entry)
    })
  )
}

const PreCommit = Schema.Struct({
  repos: Schema.optional(Schema.Array(Schema.Struct({ hooks: Schema.optional(Schema.Array(Entries)) })))
})

const preCommitHook = (found: Detected, { file }: HookManager): Effect.Effect<Outcome, FileError, Disk> =>
  edit(
    file,
    PURPOSE,
    Effect.fnUntraced(function* (text: string) {
      const id = entryName(found)
      const { repos = [] } = yield* decodeYaml(file, text, PreCommit)
      if (repos.some(({ hooks }) => hooks?.some((hook) => hook.id === id))) return text
      const command = commandFromTop(found)
      // pre-commit splits an entry into words, and starts no shell.
      const entry = /[$;]/.test(command) ? `sh -c ${shellWord(command)}` : command
      // Deleting a file gives pre-commit no name to pass, and can still leave a doc stale.
      const hook = {
        id,
        name: `${id} (staged changes)`,
        entry,
        language: "system",
        pass_filenames: false,
        always_run: true
      }
      return yield* addToYaml(file, text, { path: ["repos"], item: { repo: "local", hooks: [hook] } })
    })
  )

const WRITERS = { git: plainHook, husky: huskyHook, lefthook: lefthookHook, "pre-commit": preCommitHook }

/** A manager's config does nothing until the manager has put its own script where git looks. */
const reminder = Effect.fnUntraced(function* ({ name, file, gitHook }: HookManager) {
  const disk = yield* Disk
  if (name === "git" || file === gitHook) return nothing
  const script = (yield* disk.kind(gitHook)) === "file" ? (yield* disk.read(gitHook)).toString() : ""
  const isActive =
    name === "husky" ? script !== "" && isWithin(path.dirname(file), gitHook) : script.includes(name.replace("-", "_"))
  const command = name === "husky" ? "npx husky" : `${name} install`
  return isActive ? nothing : note(`${name} is not active in this checkout, so git skips the hook. Run "${command}".`)
})

export const gitHook = (found: Detected, manager: HookManager | undefined): Effect.Effect<Outcome, FileError, Disk> =>
  manager === undefined
    ? Effect.succeed(
        note('This is not a git repository, so there is no pre-commit hook. Run init again after "git init".')
      )
    : Effect.map(Effect.all([WRITERS[manager.name](found, manager), reminder(manager)]), combine)
