import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { usesReceiver } from "../code/closure.ts"
import { calledApi, generatorOf, wouldSkipFinally } from "../code/effect.ts"
import { perFile, textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, isSame, kindOf, operatorOf, ownerOf, partsOf, withParentheses } from "../code/nodes.ts"
import { statementOf } from "../code/statements.ts"
import { isAsync, isInert, parametersOf, resultOf, soleStatement } from "../code/values.ts"
import { type Codemod, decline, type Fix, type Site, unsafe } from "../codemod.ts"
import { insertAfter, replace } from "../edits.ts"

const LOGGERS: ReadonlyMap<string, string> = new Map([
  ["log", "Effect.log"],
  ["info", "Effect.logInfo"],
  ["warn", "Effect.logWarning"],
  ["error", "Effect.logError"],
  ["debug", "Effect.logDebug"],
  ["trace", "Effect.logTrace"]
])

/** The methods that Effect's `Console` has with the same arguments. */
const PRINTERS = /^(?:log|info|warn|error|debug|trace|table|dir|dirxml|count|countReset|assert)$/

const COMMAND_PATH = /(?:^|\/)(?:cli|bin|scripts?)(?:\/|\.\w+$)/

/** Whether a file is part of a command, or prints in other ways too. */
const printsOutput = perFile(
  ({ text, settings }: Source) =>
    COMMAND_PATH.test(settings.path) ||
    /^#!|\bConsole\.|\bprocess\.std(?:out|in)\b|["'](?:@effect|effect|effect\/unstable)\/cli\b|\bconsole\.log\((?:["'`]\\n|["'`]{2}|\))/.test(
      text
    )
)

/** A log, or else `Console`, which prints the same bytes, where the call looks like a program's own output. */
function replacementFor(source: Source, call: SgNode, method: string): string | undefined {
  const [first, second] = argumentsOf(call)
  const text = first ? textOf(source, first) : ""
  const isLaidOut = !first || /^["'`](?:\\n|\s|["'`]$|[-=─]{3})|^JSON\.stringify\(/.test(text)
  const hasFormat = second !== undefined && /^["'`][^]*%[sdifoOjc]/.test(text)
  const isOutput = isLaidOut || hasFormat || printsOutput(source)
  return (isOutput ? undefined : LOGGERS.get(method)) ?? (PRINTERS.test(method) ? `Console.${method}` : undefined)
}

/** Whether an expression is a statement, or the branch of an `&&` or `?:` that is one. */
function isUnused(expression: SgNode): boolean {
  const whole = withParentheses(expression)
  const parent = whole.parent()
  const isRight = /^(?:&&|\|\||\?\?)$/.test(operatorOf(parent) ?? "") && isSame(parent?.field("right"), whole)
  const isBranch = kindOf(parent) === "ternary_expression" && !isSame(parent?.field("condition"), whole)
  return parent && (isRight || isBranch) ? isUnused(parent) : statementOf(whole) !== undefined
}

/** The `Effect.sync` whose plain thunk makes this call. */
function syncAround(source: Source, call: SgNode): SgNode | undefined {
  const thunk = ownerOf(call)
  const sync = thunk?.parent()?.parent()
  const isPlain = thunk && kindOf(thunk) === "arrow_function" && !isAsync(thunk) && parametersOf(thunk).length === 0
  return isPlain && sync && calledApi(source, sync) === "Effect.sync" ? sync : undefined
}

function isAllThatItDoes(call: SgNode): boolean {
  const thunk = ownerOf(call)
  return isSame(resultOf(thunk) ?? partsOf(soleStatement(thunk?.field("body")))[0], call)
}

/** What a thunk is there to hold, and a generator may not. */
const NEEDS_THUNK = /\b(?:try|throw|using|fetch|run[A-Z]\w*|new \w*Error|yield)\b|Sync\(/

/** The edit that turns `Effect.sync(() => { … })` into a generator with the same body. */
function asGenerator({ node, api }: Site, sync: SgNode): Edit | undefined {
  const thunk = ownerOf(node)
  const body = thunk?.field("body")
  if (!body || kindOf(body) !== "statement_block" || thunk?.field("return_type") || sync.field("type_arguments"))
    return undefined
  if (usesReceiver(body) || NEEDS_THUNK.test(body.text())) return undefined
  return replace({ start: extentOf(sync).start, end: extentOf(body).start }, `${api("Effect.gen")}(function* () `)
}

function insteadOfSync({ node, source, api }: Site, sync: SgNode, logger: string): Fix {
  const log =
    api(logger) + reindented(source, node.field("arguments") as SgNode, indentAt(source, node), indentAt(source, sync))
  const isRunAtOnce = kindOf(sync.parent()) === "yield_expression" || isSame(resultOf(ownerOf(sync)), sync)
  const isConstant = argumentsOf(node).every(
    (argument) => kindOf(argument) === "string" || (isRunAtOnce && isInert(source, argument))
  )
  return unsafe(replace(sync, isConstant ? log : `${api("Effect.suspend")}(() => ${log})`))
}

export const noConsoleLog: Codemod = (site) => {
  const { node, source, api } = site
  const callee = node.field("function")
  const method =
    callee?.field("property")?.text() ??
    callee
      ?.field("index")
      ?.text()
      .match(/^["'](\w+)["']$/)?.[1]
  const isInGenerator = generatorOf(source, node) !== undefined
  const sync = isInGenerator ? undefined : syncAround(source, node)
  if (!isInGenerator && !sync) return decline("not directly in a generator")
  const replacement = replacementFor(source, node, method ?? "")
  if (!callee || replacement === undefined || kindOf(node.field("arguments")) !== "arguments")
    return decline("Effect has nothing that matches the method")
  if (node.children().some((child) => child.text() === "?.")) return decline("the call is optional")
  if (sync && isAllThatItDoes(node)) return insteadOfSync(site, sync, replacement)
  if (!isUnused(node)) return decline("its value is used")
  const opening = sync && asGenerator(site, sync)
  if (sync && !opening) return decline("the thunk around it cannot become a generator")
  if (wouldSkipFinally(source, node)) return decline("a finally counts on it not to yield")
  const yielded = `yield* ${api(replacement)}`
  const edits =
    kindOf(node.parent()) === "binary_expression"
      ? [replace(callee, `(${yielded}`), insertAfter(node, ")")]
      : [replace(callee, yielded)]
  return unsafe(...(opening ? [opening] : []), ...edits)
}
