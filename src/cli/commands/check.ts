import * as Command from "@effect/cli/Command"
import { judge, judgeFlags } from "./judge.ts"

export const check = Command.make("check", judgeFlags, (flags) =>
  judge(flags, { drift: flags.stdinFilename === undefined })
).pipe(Command.withDescription("The gate: run the rules, then check the docs against the code."))
