import type * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { withoutMergedIn } from "../../check/commit.ts"
import type { GateOptions } from "../../check/gate.ts"
import { stagedView } from "../../check/staged.ts"
import { diskWithInput } from "../../check/stdin.ts"
import { UsageError } from "../../core/errors.ts"
import { Disk } from "../../platform/disk.adapter.ts"
import { expandPaths, looksLikeGlob } from "../../workspace/path-globs.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import type { gateFlags } from "./flags.ts"

export type AllGateFlags = Command.Command.ParseConfig<typeof gateFlags>

export type GateFlags = Pick<AllGateFlags, "paths" | "noCache"> & Partial<AllGateFlags> & Pick<GateOptions, "drift">

/** Fails if more than one of these flags is given. */
export function refuseTogether(flags: Readonly<Record<string, unknown>>): Effect.Effect<void, UsageError> {
  const given = Object.keys(flags).filter((name) => flags[name])
  return given.length > 1 ? new UsageError({ message: `${given.join(" and ")} cannot be used together.` }) : Effect.void
}

const absolutePaths = Effect.fnUntraced(function* (words: ReadonlyArray<string>, staged: boolean, configFile?: string) {
  if (!words.some(looksLikeGlob)) return (words.length > 0 ? words : ["."]).map((file) => path.resolve(file))
  const disk = staged ? (yield* stagedView([process.cwd()], configFile)).disk : yield* Disk
  return yield* expandPaths(words).pipe(Effect.provide(projectsLayer(configFile)), Effect.provideService(Disk, disk))
})

/** The disk that the flags ask to have judged, and the absolute paths on it. */
const viewOf = Effect.fnUntraced(function* (
  { paths, staged = false, since, stdinFilename }: GateFlags,
  configFile: string | undefined
) {
  yield* refuseTogether({ "--staged": staged, "--since": since, "--stdin-filename": stdinFilename })
  if (stdinFilename !== undefined) {
    if (paths.some((file) => file !== "-")) {
      return yield* new UsageError({
        message: "--stdin-filename reads one file from standard input, so it takes no paths."
      })
    }
    return {
      disk: yield* diskWithInput(path.resolve(stdinFilename)),
      paths: [path.resolve(stdinFilename)],
      remarks: []
    }
  }
  const given = yield* absolutePaths(paths, staged, configFile)
  return staged
    ? yield* stagedView(given, configFile)
    : { disk: yield* Disk, paths: yield* withoutMergedIn(given), remarks: [] }
})

/** Turns the shared flags into the gate's options, and runs `use` on the files and config that they call for. */
export const withGate = Effect.fnUntraced(function* <A, E, R>(
  flags: GateFlags,
  use: (options: GateOptions) => Effect.Effect<A, E, R>
) {
  const configFile = flags.config && path.resolve(flags.config)
  const { disk, paths, remarks } = yield* viewOf(flags, configFile)
  const changes = flags.staged ? "staged" : flags.since === undefined ? undefined : { since: flags.since }
  const { preset, only, drift = false } = flags
  return yield* use({
    paths,
    changes,
    remarks,
    preset,
    only,
    drift,
    cache: !flags.noCache,
    baseline: !flags.noBaseline
  }).pipe(Effect.provide(projectsLayer(configFile)), Effect.provideService(Disk, disk))
})
