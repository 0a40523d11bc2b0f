import type * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { GateOptions } from "../gate/gate.ts"
import { diskWithInput } from "../gate/stdin.ts"
import { Disk } from "../project/disk.adapter.ts"
import { UsageError } from "../project/errors.ts"
import { projectsLayer } from "../project/projects.ts"
import type { gateFlags } from "./flags.ts"

export type GateFlags = Command.Command.ParseConfig<typeof gateFlags>

/** Turns the shared flags into the gate's options, and runs `use` on the files and config that they call for. */
export const withGate = Effect.fnUntraced(function* <A, E, R>(flags: GateFlags, use: (options: GateOptions) => Effect.Effect<A, E, R>) {
  const input = flags.stdinFilename === undefined ? undefined : path.resolve(flags.stdinFilename)
  const given = flags.paths.filter((file) => input === undefined || file !== "-")
  if (input !== undefined && given.length > 0) {
    return yield* new UsageError({ message: "--stdin-filename reads one file from standard input, so it takes no paths." })
  }
  const disk = input === undefined ? yield* Disk : yield* diskWithInput(input)
  const paths = input === undefined ? (given.length > 0 ? given : ["."]).map((file) => path.resolve(file)) : [input]
  return yield* use({ paths, preset: flags.preset, only: flags.only, cache: !flags.noCache }).pipe(
    Effect.provide(projectsLayer(flags.config && path.resolve(flags.config))),
    Effect.provideService(Disk, disk)
  )
})
