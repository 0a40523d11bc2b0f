import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { calledApi, generatorOf, wouldSkipFinally } from "../code/effect.ts"
import { textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, isSame, kindOf, operatorOf, ownerOf, partsOf, withParentheses } from "../code/nodes.ts"
import { statementOf } from "../code/statements.ts"
import { isAsync, isInert, parametersOf, resultOf, soleStatement } from "../code/values.ts"
import { type Codemod, decline, type Fix, safe, type Site, unsafe } from "../codemod.ts"
import { insertAfter, replace } from "../edits.ts"

const LOGGERS: ReadonlyMap<string, string> = new Map([
  ["log", "Effect.log"],
  ["info", "Effect.logInfo"],
  ["warn", "Effect.logWarning"],
  ["error", "Effect.logError"],
  ["debug", "Effect.logDebug"],
  ["trace", "Effect.logTrace"]
])

/** Whether an expression is a statement, or the branch of an `&&` or `?:` that is one. */
function isUnused(expression: SgNode): boolean {
  const whole = withParentheses(expression)
  const parent = whole.parent()
  const isRight = /^(?:&&|\|\||\?\?)$/.test(operatorOf(parent) ?? "") && isSame(parent?.field("right"), whole)
  const isBranch = kindOf(parent) === "ternary_expression" && !isSame(parent?.field("condition"), whole)
  return parent && (isRight || isBranch) ? isUnused(parent) : statementOf(whole) !== undefined
}

/** The `Effect.sync` that does nothing but make this call. */
function syncAround(source: Source, call: SgNode): SgNode | undefined {
  const thunk = ownerOf(call)
  const sync = thunk?.parent()?.parent()
  if (!thunk || !sync || calledApi(source, sync) !== "Effect.sync" || kindOf(thunk) !== "arrow_function" || isAsync(thunk)) return undefined
  const sole = resultOf(thunk) ?? partsOf(soleStatement(thunk.field("body")))[0]
  return isSame(sole, call) && parametersOf(thunk).length === 0 ? sync : undefined
}

/** Unsafe, since the console that a wrapper prints to may be the program's output, which a logger would dress up or drop. */
function insteadOfSync({ node, source, api }: Site, sync: SgNode, logger: string): Fix {
  const log = api(logger) + reindented(source, node.field("arguments") as SgNode, indentAt(source, node), indentAt(source, sync))
  const isRunAtOnce = kindOf(sync.parent()) === "yield_expression" || isSame(resultOf(ownerOf(sync)), sync)
  const isConstant = argumentsOf(node).every((argument) => kindOf(argument) === "string" || (isRunAtOnce && isInert(source, argument)))
  return unsafe(replace(sync, isConstant ? log : `${api("Effect.suspend")}(() => ${log})`))
}

export const noConsoleLog: Codemod = (site) => {
  const { node, source, api } = site
  const callee = node.field("function")
  const method = callee?.field("property")?.text() ?? callee?.field("index")?.text().match(/^["'](\w+)["']$/)?.[1]
  const logger = LOGGERS.get(method ?? "")
  const isInGenerator = generatorOf(source, node) !== undefined
  const sync = isInGenerator ? undefined : syncAround(source, node)
  if (!isInGenerator && !sync) return decline("not directly in a generator")
  if (!callee || logger === undefined || kindOf(node.field("arguments")) !== "arguments") return decline("no logger matches the method")
  if (node.children().some((child) => child.text() === "?.")) return decline("the call is optional")
  const [first, second] = argumentsOf(node)
  if (first && second && /^["'`][^]*%[sdifoOjc]/.test(textOf(source, first))) return decline("it has a format string")
  if (sync) return insteadOfSync(site, sync, logger)
  if (!isUnused(node)) return decline("its value is used")
  if (wouldSkipFinally(source, node)) return decline("a finally counts on it not to yield")
  const yielded = `yield* ${api(logger)}`
  return kindOf(node.parent()) === "binary_expression" ? safe(replace(callee, `(${yielded}`), insertAfter(node, ")")) : safe(replace(callee, yielded))
}
