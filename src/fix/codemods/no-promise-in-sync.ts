import type { SgNode } from "@ast-grep/napi"
import { extentOf } from "../../syntax/parse.ts"
import { alwaysExits } from "../code/closure.ts"
import { calledApi } from "../code/effect.ts"
import { textOf } from "../code/file.ts"
import { argumentsOf, isFunction, isSame, kindOf, ownNodes, partsOf } from "../code/nodes.ts"
import { isAsync } from "../code/values.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { insertAfter, replace } from "../edits.ts"

function thunkOf(call: SgNode): SgNode | undefined {
  const last = argumentsOf(call).at(-1)
  if (kindOf(last) !== "object") return last
  const member = partsOf(last).find((part) =>
    /^["']?try["']?$/.test((part.field("key") ?? part.field("name"))?.text() ?? "")
  )
  return member?.field("value") ?? member
}

function alwaysGivesPromise(fn: SgNode): boolean {
  const body = fn.field("body")
  if (isAsync(fn) || fn.field("return_type") || !body || kindOf(body) !== "statement_block") return true
  return alwaysExits(body) && ownNodes(body, "return_statement").length === 1
}

export const noPromiseInSync: Codemod = ({ node, source, api }) => {
  const [name, callee, fn] = [calledApi(source, node), node.field("function"), thunkOf(node)]
  if (!callee || !fn || !isFunction(fn) || node.field("type_arguments")) return decline("it is not a plain call")
  if (!alwaysGivesPromise(fn)) return decline("the function may give something else than a promise")
  if (name !== "Effect.map")
    return unsafe(replace(callee, api(name === "Effect.sync" ? "Effect.promise" : "Effect.tryPromise")))

  const parameters = fn.field("parameter") ?? fn.field("parameters")
  if (
    kindOf(fn) !== "arrow_function" ||
    !parameters ||
    fn.field("type_parameters") ||
    !isSame(fn, argumentsOf(node).at(-1))
  ) {
    return decline("the callback is not a plain arrow function")
  }
  const head = `${textOf(source, parameters)} => ${api("Effect.promise")}(${isAsync(fn) ? "async " : ""}()`
  return unsafe(
    replace(callee, api("Effect.flatMap")),
    replace({ start: extentOf(fn).start, end: extentOf(parameters).end }, head),
    insertAfter(fn, ")")
  )
}
