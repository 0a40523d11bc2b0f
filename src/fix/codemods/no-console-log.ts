import { generatorOf, wouldSkipFinally } from "../code/effect.ts"
import { textOf } from "../code/file.ts"
import { argumentsOf, kindOf } from "../code/nodes.ts"
import { statementOf } from "../code/statements.ts"
import { type Codemod, decline, safe } from "../codemod.ts"
import { replace } from "../edits.ts"

const LOGGERS: ReadonlyMap<string, string> = new Map([
  ["log", "Effect.log"],
  ["info", "Effect.logInfo"],
  ["warn", "Effect.logWarning"],
  ["error", "Effect.logError"],
  ["debug", "Effect.logDebug"],
  ["trace", "Effect.logTrace"]
])

export const noConsoleLog: Codemod = ({ node, source, api }) => {
  const callee = node.field("function")
  const method = callee?.field("property")?.text() ?? callee?.field("index")?.text().match(/^["'](\w+)["']$/)?.[1]
  const logger = LOGGERS.get(method ?? "")
  if (!generatorOf(source, node)) return decline("not directly in a generator")
  if (!callee || logger === undefined || kindOf(node.field("arguments")) !== "arguments") return decline("no logger matches the method")
  if (!statementOf(node)) return decline("its value is used")
  if (wouldSkipFinally(source, node)) return decline("a finally counts on it not to yield")
  if (node.children().some((child) => child.text() === "?.")) return decline("the call is optional")
  const [first, second] = argumentsOf(node)
  if (first && second && /^["'`][^]*%[sdifoOjc]/.test(textOf(source, first))) return decline("it has a format string")
  return safe(replace(callee, `yield* ${api(logger)}`))
}
