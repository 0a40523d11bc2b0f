import { dispatch } from "./cli/dispatch.ts"
import { run } from "./launch/run.adapter.ts"

run(dispatch(process.argv.slice(2)))
