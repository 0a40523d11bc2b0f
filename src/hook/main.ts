import { run } from "../launch/run.adapter.ts"
import type { Agent } from "./agents.ts"
import { runHook } from "./run.ts"

run(runHook(process.argv[3] as Agent))
