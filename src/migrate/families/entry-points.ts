import type { SgNode } from "@ast-grep/napi"
import { kindOf, partsOf } from "../../fix/code/nodes.ts"
import { pipeAround, wholeOf } from "../calls.ts"
import { type Family, forAll, type Rewrite } from "../rewrite.ts"
import { propertiesOf, removeItems } from "../syntax.ts"
import { js, type Piece } from "../template.ts"

/** Effect 4 exits with 130 after a signal, which a supervisor takes for a crash. Effect 3 exited with 0. */
const TEARDOWN: Piece = js`teardown: (exit, onExit) => onExit(@Exit.isSuccess(exit) || @Cause.hasInterruptsOnly(exit.cause) ? 0 : 1)`

const dropPrettyLogger: Rewrite = ({ file, args }) =>
  removeItems(file, [propertiesOf(args.at(-1)).get("disablePrettyLogger")?.node])

const keepExitCode: Rewrite = (use) => {
  const { file, node, call, args } = use
  const isStep = pipeAround(file, wholeOf(use)) !== undefined
  const options = kindOf(args[0]) === "object" || isStep ? args[0] : args[1]
  if (!call) return isStep ? file.wrap(node, js`${node}({ ${TEARDOWN} })`) : undefined
  if (!options) return js`${node}(${args[0] && js`${args[0]}, `}{ ${TEARDOWN} })`
  if (kindOf(options) !== "object") return file.wrap(options, js`{ ${TEARDOWN}, ...${options} }`)

  const properties = propertiesOf(options)
  if (properties.has("teardown")) return dropPrettyLogger(use)
  const [unused, first]: Array<SgNode | undefined> = [properties.get("disablePrettyLogger")?.node, partsOf(options)[0]]
  if (unused) return file.replace(unused, TEARDOWN)
  return first ? file.wrap(first, js`${TEARDOWN}, ${first}`) : file.replace(options, js`{ ${TEARDOWN} }`)
}

export const entryPoints: Family = {
  apis: {
    ...forAll("NodeRuntime.runMain BunRuntime.runMain", keepExitCode),
    "BrowserRuntime.runMain": dropPrettyLogger
  }
}
