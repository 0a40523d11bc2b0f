import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { referencesTo, variableOf } from "../code/bindings.ts"
import { calledApi } from "../code/effect.ts"
import { isTypeScript, textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, isSame, kindOf, ownerOf, partsOf } from "../code/nodes.ts"
import { statementOf } from "../code/statements.ts"
import { styleOf } from "../code/style.ts"
import { isInert, isString, literalOf, parametersOf, propertiesOf, resultOf, returnedBy } from "../code/values.ts"
import { inPlaceOf, type Wrapper, wrapperAround } from "../code/wrappers.ts"
import { type Codemod, type Decline, decline, type Fix, type Site, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { typeImport } from "../imports/spell.ts"
import { platformFor } from "../modules/platform.ts"
import { expectationOf } from "../signature/annotation.ts"
import { widening } from "../signature/widen.ts"

const METHODS = /^(?:get|post|put|patch|delete|head|options)$/

/** The request as a call of HttpClient, if it has no more than a method, headers and a text for a body. */
function requestOf({ node, source, api }: Site, { call, thunk }: Wrapper, from: string): string | undefined {
  const [url, init] = argumentsOf(node)
  const options = init ? propertiesOf(init) : new Map<string, SgNode>()
  const variable = variableOf(source, url)
  if (
    !url ||
    !options ||
    kindOf(url) === "spread_element" ||
    /\bRequest(?:Info)?\b/.test((variable?.holder ?? url).text().slice(0, 200))
  )
    return undefined
  // HttpClient aborts on interruption by itself.
  const [signal] = parametersOf(thunk)
  if (signal && options.get("signal")?.text() === signal.text()) options.delete("signal")
  const [method, headers, body] = ["method", "headers", "body"].map((key) => options.get(key))
  const verb = method ? literalOf(method)?.toLowerCase() : "get"
  if (
    verb === undefined ||
    !METHODS.test(verb) ||
    [...options.keys()].some((key) => !/^(?:method|headers|body)$/.test(key))
  )
    return undefined
  if ((headers && kindOf(headers) !== "object") || (body && !isString(source, body))) return undefined

  const { eol, indent } = styleOf(source)
  const margin = indentAt(source, call)
  const moved = (value: SgNode): string => reindented(source, value, indentAt(source, value), margin + indent)
  const fields = headers ? [`headers: ${moved(headers)}`] : []
  if (body) {
    // A body brings its own content type, which wins over the header.
    const type = partsOf(headers)
      .find((pair) => /^["']content-type["']$/i.test(pair.field("key")?.text() ?? ""))
      ?.field("value")
    if (!type && headers && !propertiesOf(headers)) return undefined
    fields.push(`body: ${api("HttpBody.text", from)}(${moved(body)}${type ? `, ${textOf(source, type)}` : ""})`)
  }
  const rest =
    fields.length === 0
      ? ""
      : `, {${fields.map((field) => eol + margin + indent + field).join(",")}${styleOf(source).lastComma}${eol}${margin}}`
  return `${api(`HttpClient.${verb === "delete" ? "del" : verb}`, from)}(${textOf(source, url)}${rest})`
}

/** `json` or `text`, if this is a call of that method on `response`. */
function bodyReadBy(call: SgNode | null | undefined, response: string): string | undefined {
  const callee = kindOf(call) === "call_expression" ? call?.field("function") : undefined
  return callee?.field("object")?.text() === response
    ? /^(?:json|text)$/.exec(callee.field("property")?.text() ?? "")?.[0]
    : undefined
}

/** With the DOM's types `response.json()` gives `any`, and HttpClient gives `unknown`. */
function toleratesUnknown(source: Source, value: SgNode): boolean {
  const holder = value.parent()
  if (
    !holder ||
    !isTypeScript(source.file, source.text) ||
    /^(?:as_expression|expression_statement|return_statement)$/.test(kindOf(holder))
  )
    return true
  if (/^(?:yield|parenthesized)_expression$/.test(kindOf(holder))) return toleratesUnknown(source, holder)
  if (kindOf(holder) === "arguments")
    return (calledApi(source, holder.parent()?.field("function")) ?? "").startsWith("Schema.decodeUnknown")
  if (kindOf(holder) !== "variable_declarator") return false
  if (holder.field("type")) return partsOf(holder.field("type"))[0]?.text() === "unknown"
  const variable = variableOf(source, holder.field("name"))
  return (
    variable !== undefined &&
    referencesTo(source, variable).every(
      (use) => kindOf(use.parent()) !== "variable_declarator" && toleratesUnknown(source, use)
    )
  )
}

/** A boolean with the `!` or `=== false` on it, and whether that holds when the boolean does. */
function testAround(flag: SgNode): readonly [test: SgNode, holds: boolean] {
  const parent = flag.parent() as SgNode
  const [operator = "", other] = [parent.field("operator")?.text(), parent.field("right")?.text()]
  if (operator === "!") return [parent, false]
  const isComparison = /^[=!]==?$/.test(operator) && (other === "true" || other === "false")
  return isComparison ? [parent, operator.startsWith("=") === (other === "true")] : [flag, true]
}

/** The edits that one use of a Response needs to work on an HttpClientResponse. Undefined if there are none such. */
function adapted(site: Site, use: SgNode): Array<Edit> | undefined {
  const [read, name] = [use.parent(), use.text()]
  const property = kindOf(read) === "member_expression" ? read?.field("property")?.text() : undefined
  if (!read || property === undefined) return undefined
  if (property === "status") return []
  if (property === "ok") {
    const [whole, holds] = testAround(read)
    const test = holds
      ? `${name}.status >= 200 && ${name}.status < 300`
      : `${name}.status < 200 || ${name}.status >= 300`
    return [
      replace(
        whole,
        /^(?:parenthesized_expression|return_statement|variable_declarator|pair|arguments)$/.test(
          kindOf(whole.parent())
        )
          ? test
          : `(${test})`
      )
    ]
  }
  const call = read.parent()
  const [part, wrapper] = [bodyReadBy(call, name), call && wrapperAround(site.source, call)]
  if (!part || !wrapper?.isPromised || (part === "json" && !toleratesUnknown(site.source, wrapper.call)))
    return undefined
  return [inPlaceOf(site, wrapper, `${name}.${part}`)]
}

/** The edits to whatever gets the response. Undefined if that may need a Response. */
function adaptedUses(site: Site, effect: SgNode): Array<Edit> | undefined {
  const yielded = kindOf(effect.parent()) === "yield_expression" ? effect.parent() : undefined
  if (yielded && statementOf(yielded)) return []
  const holder = (yielded ?? (isSame(resultOf(ownerOf(effect)), effect) ? ownerOf(effect) : effect))?.parent()
  const variable =
    kindOf(holder) === "variable_declarator" && !holder?.field("type")
      ? variableOf(site.source, holder?.field("name"))
      : undefined
  if (!variable) return undefined
  const uses = referencesTo(site.source, variable)
  // An export that the file does not use itself changes its signature, as the rule intends.
  if (!yielded) return uses.length === 0 && !ownerOf(effect)?.field("return_type") ? [] : undefined
  const edits = uses.map((use) => adapted(site, use))
  return edits.includes(undefined) ? undefined : edits.flatMap((some) => some ?? [])
}

/** `json` or `text`, if a function does no more than await this request, keep the response, and return that part of it. */
function bodyReadAfter(request: SgNode): string | undefined {
  const [first, second, third] = partsOf(ownerOf(request)?.field("body"))
  const [declarator, another] = kindOf(first) === "lexical_declaration" ? partsOf(first) : []
  if (
    third ||
    another ||
    kindOf(request.parent()) !== "await_expression" ||
    !isSame(declarator?.field("value"), request.parent())
  )
    return undefined
  const returned = returnedBy(second)
  return bodyReadBy(
    kindOf(returned) === "await_expression" ? partsOf(returned)[0] : returned,
    declarator?.field("name")?.text() ?? ""
  )
}

export const noFetchInEffect: Codemod = (site) => {
  const { node, source, api } = site
  const chained = node.parent()?.field("property")?.text() === "then" ? node.parent()?.parent() : undefined
  const [reader, onRejected] = chained ? argumentsOf(chained) : []
  const awaited = bodyReadAfter(node)
  const part =
    awaited ?? (reader && !onRejected ? bodyReadBy(resultOf(reader), parametersOf(reader)[0]?.text() ?? "") : undefined)
  const wrapper = awaited
    ? wrapperAround(source, node, (thunk) => (isSame(thunk, ownerOf(node)) ? node : undefined))
    : wrapperAround(source, part && chained ? chained : node)
  if (!wrapper?.isPromised || wrapper.call.field("type_arguments"))
    return decline("the request is not all that a promise wrapper does")
  if (
    argumentsOf(node)
      .slice(0, 1)
      .some((url) => !isInert(source, url) && kindOf(wrapper.call.parent()) !== "yield_expression")
  ) {
    return decline("the address would be worked out sooner")
  }
  const from = platformFor(site, { stable: "effect/http", prerelease: "effect/unstable/http" })
  if (typeof from !== "string") return from
  const request = requestOf(site, wrapper, from)
  if (request === undefined) return decline("it is not a plain request")

  const growth = {
    error: wrapper.onError ? undefined : () => typeImport(source, "HttpClientError", `${from}/HttpClientError`),
    service: () => api("HttpClient.HttpClient", from)
  }
  const typed = (...edits: ReadonlyArray<Edit>): Fix | Decline =>
    widening(unsafe(...edits), [[expectationOf(source, wrapper.call), growth]])
  if (part) {
    if (part === "json" && !toleratesUnknown(source, wrapper.call))
      return decline("the body is used without being decoded")
    return typed(inPlaceOf(site, wrapper, request, [`${api("Effect.flatMap")}((response) => response.${part})`]))
  }
  const edits = adaptedUses(site, wrapper.call)
  const isInside = (edit: Edit): boolean =>
    edits?.some((other) => other !== edit && other.start <= edit.start && edit.end <= other.end) ?? false
  if (!edits || edits.some(isInside)) return decline("the Response is used in a way that HttpClient lacks")
  return typed(inPlaceOf(site, wrapper, request), ...edits)
}
