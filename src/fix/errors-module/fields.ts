import type { SgNode } from "@ast-grep/napi"
import { escapeRegex } from "../../syntax/effect-names.ts"
import { extentOf } from "../../syntax/parse.ts"
import { type Code, commentsIn, textOf } from "../code/file.ts"
import { startsLine } from "../code/layout.ts"
import { localScopeOf } from "../code/names.ts"
import { argumentsOf, bindsTightly, kindOf, partsOf } from "../code/nodes.ts"
import { quoted, styleOf } from "../code/style.ts"
import { type Edit, insertAfter, insertBefore, replace } from "../edits.ts"

/** The fields of a tagged error that stands in for a built-in one. */
export const FIELDS = "{ readonly message: string; readonly cause?: unknown }"

/** `Error` takes an undefined message, which a tagged error would keep. */
function mayBeUndefined(code: Code, message: SgNode): boolean {
  if (kindOf(message) !== "identifier") return bindsTightly(message) && /^[\w$.]+\?\./.test(message.text())
  const parameters = localScopeOf(code, message.text(), message)?.field("parameters")
  return new RegExp(String.raw`\b${escapeRegex(message.text())}\s*(?:\?|:[^,=]*\bundefined\b)`).test(parameters?.text() ?? "")
}

/** Turns the `(message, options)` of a built-in Error into `({ message, cause })`. Undefined where the arguments cannot be told apart. */
export function asFields(code: Code, call: SgNode): Array<Edit> | undefined {
  const list = call.field("arguments")
  const [message, options, ...rest] = argumentsOf(call)
  const empty = quoted(styleOf(code), "")
  if (!list) return [insertAfter(call, `({ message: ${empty} })`)]
  if (kindOf(list) !== "arguments" || rest.length > 0) return undefined
  if ([message, options].some((given) => /^(?:spread_element|undefined|null)$/.test(kindOf(given)))) return undefined
  const { start, end } = extentOf(list)
  if (!message) return [replace({ start, end: start + 1 }, `({ message: ${empty} }`)]

  const fallback = mayBeUndefined(code, message) ? ` ?? ${empty}` : ""
  const padding = startsLine(code, message) ? "" : " "
  const edits = [replace({ start, end: start + 1 }, `({${padding}`)]
  if (fallback !== "" || message.text() !== "message") edits.push(insertBefore(message, "message: "), insertAfter(message, fallback))
  if (options) {
    const [only, ...others] = kindOf(options) === "object" ? partsOf(options) : []
    const isCause = only && others.length === 0 && /^cause\b/.test(only.text()) && commentsIn(code, options).length === 0
    edits.push(isCause ? replace(options, textOf(code, only)) : insertBefore(options, "..."))
  }
  const closer = { start: end - 1, end }
  return [...edits, replace(closer, startsLine(code, closer) ? "})" : " })")]
}
