import { dispatch } from "./cli/dispatch.ts"
import { run } from "./launch/run.adapter.ts"

// Node's default would kill the process in the middle of a write. A handler runs between writes, which are synchronous.
for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]] as const) process.on(signal, () => process.exit(code))

run(dispatch(process.argv.slice(2)))
