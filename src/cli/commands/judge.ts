import type * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { runGate } from "../../check/gate.ts"
import { publish } from "../../check/publish.ts"
import { UsageError } from "../../core/errors.ts"
import { toggle } from "../parameters.ts"
import { fixFlags, gateFlags } from "./flags.ts"
import { publishOptions } from "./publish-options.ts"
import { refuseTogether, withGate } from "./with-gate.ts"

/** The flags of `check` and `scan`. */
export const judgeFlags = {
  ...gateFlags,
  fix: toggle("fix", 'Repair what can be repaired first, as "efflint fix" does.'),
  ...fixFlags,
  watch: toggle("watch", "Run again whenever a file changes.", "w"),
  printConfig: toggle("print-config", "Print the settings that apply to a path, and judge nothing.")
}

type JudgeFlags = Command.Command.ParseConfig<typeof judgeFlags>

/** Runs the rules, and with `drift` checks the docs, in the way that the flags ask for. */
export const judge = Effect.fnUntraced(function* (flags: JudgeFlags, { drift }: { readonly drift: boolean }) {
  if (flags.unsafe && !flags.fix) return yield* new UsageError({ message: "--unsafe goes with --fix." })
  if (flags.printConfig) {
    yield* refuseTogether({ "--print-config": true, "--fix": flags.fix, "--watch": flags.watch })
    const { printConfig } = yield* Effect.promise(() => import("./print-config.ts"))
    return yield* printConfig(flags)
  }

  const output = yield* publishOptions(flags)
  const once = Effect.gen(function* () {
    if (!flags.fix) return yield* publish(yield* withGate({ ...flags, drift }, runGate), output)
    const { runFix } = yield* Effect.promise(() => import("./fix.ts"))
    yield* runFix({ ...flags, drift, dryRun: false })
  })
  if (!flags.watch) return yield* once

  yield* refuseTogether({ "--watch": true, "--staged": flags.staged, "--stdin-filename": flags.stdinFilename })
  const { watch } = yield* Effect.promise(() => import("../../check/watch.ts"))
  const paths = yield* withGate(flags, (options) => Effect.succeed(options.paths))
  yield* watch({ paths, configFile: flags.config && path.resolve(flags.config), outputFile: output.outputFile }, once)
})
