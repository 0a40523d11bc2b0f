import type * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { GateOptions } from "../gate/gate.ts"
import { stagedView } from "../gate/staged.ts"
import { diskWithInput } from "../gate/stdin.ts"
import { Disk } from "../project/disk.adapter.ts"
import { UsageError } from "../project/errors.ts"
import { projectsLayer } from "../project/projects.ts"
import type { gateFlags } from "./flags.ts"

type AllFlags = Command.Command.ParseConfig<typeof gateFlags>

export type GateFlags = Pick<AllFlags, "paths" | "noCache"> & Partial<AllFlags>

/** The disk that the flags ask to have judged, and the absolute paths on it. */
const viewOf = Effect.fnUntraced(function* ({ paths, staged, since, stdinFilename }: GateFlags, configFile: string | undefined) {
  const sources = Object.entries({ "--staged": staged, "--since": since, "--stdin-filename": stdinFilename }).filter(([, on]) => on)
  if (sources.length > 1) {
    return yield* new UsageError({ message: `${sources.map(([flag]) => flag).join(" and ")} cannot be used together.` })
  }
  if (stdinFilename !== undefined) {
    if (paths.some((file) => file !== "-")) {
      return yield* new UsageError({ message: "--stdin-filename reads one file from standard input, so it takes no paths." })
    }
    return { disk: yield* diskWithInput(path.resolve(stdinFilename)), paths: [path.resolve(stdinFilename)], remarks: [] }
  }
  const given = (paths.length > 0 ? paths : ["."]).map((file) => path.resolve(file))
  return staged ? yield* stagedView(given, configFile) : { disk: yield* Disk, paths: given, remarks: [] }
})

/** Turns the shared flags into the gate's options, and runs `use` on the files and config that they call for. */
export const withGate = Effect.fnUntraced(function* <A, E, R>(flags: GateFlags, use: (options: GateOptions) => Effect.Effect<A, E, R>) {
  const configFile = flags.config && path.resolve(flags.config)
  const { disk, paths, remarks } = yield* viewOf(flags, configFile)
  const changes = flags.staged ? "staged" : flags.since === undefined ? undefined : { since: flags.since }
  return yield* use({ paths, changes, remarks, preset: flags.preset, only: flags.only, cache: !flags.noCache }).pipe(
    Effect.provide(projectsLayer(configFile)),
    Effect.provideService(Disk, disk)
  )
})
