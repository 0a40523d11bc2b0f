import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import { extentOf } from "../../syntax/parse.ts"
import { annotationOf, initialValueOf, variableOf } from "../code/bindings.ts"
import { type Code, commentsIn, perFile, textOf } from "../code/file.ts"
import { startsLine } from "../code/layout.ts"
import { argumentsOf, bindsTightly, kindOf, partsOf, unwrapped } from "../code/nodes.ts"
import { quoted, styleOf } from "../code/style.ts"
import { insertAfter, insertBefore, replace } from "../edits.ts"

/** The fields of a tagged error that stands in for a built-in one. */
export const FIELDS = "{ readonly message: string; readonly cause?: unknown }"

const optionalNames = perFile(({ text }) => new Set(text.match(/\b\w+(?=\?:|: string \| undefined)/g)))

/** `Error` takes an undefined message, which a tagged error would keep. */
function mayBeUndefined(code: Code, given: SgNode | null | undefined, depth = 0): boolean {
  const message = given && unwrapped(given)
  if (!message || depth > 4) return false
  if (kindOf(message) === "undefined") return true
  if (kindOf(message) === "ternary_expression")
    return ["consequence", "alternative"].some((branch) => mayBeUndefined(code, message.field(branch), depth + 1))
  if (kindOf(message) !== "identifier") {
    return (
      bindsTightly(message) &&
      (/^[\w$.]+\?\.|^process\.env\b[^!(]*$/.test(message.text()) ||
        optionalNames(code).has(message.field("property")?.text() ?? ""))
    )
  }
  const variable = variableOf(code, message)
  if (kindOf(variable?.holder) === "optional_parameter") return true
  if (kindOf(variable?.holder) === "object_pattern") return optionalNames(code).has(message.text())
  const type = annotationOf(variable)
  return type ? /\bundefined\b/.test(type.text()) : mayBeUndefined(code, initialValueOf(variable), depth + 1)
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
  if (fallback !== "" || message.text() !== "message") {
    const [open, close] = fallback === "" || bindsTightly(message) ? ["", ""] : ["(", ")"]
    edits.push(insertBefore(message, `message: ${open}`), insertAfter(message, close + fallback))
  }
  if (options) {
    const [only, ...others] = kindOf(options) === "object" ? partsOf(options) : []
    const isCause =
      only && others.length === 0 && /^cause\b/.test(only.text()) && commentsIn(code, options).length === 0
    edits.push(isCause ? replace(options, textOf(code, only)) : insertBefore(options, "..."))
  }
  const closer = { start: end - 1, end }
  return [...edits, replace(closer, startsLine(code, closer) ? "})" : " })")]
}
