import type { SgNode } from "@ast-grep/napi"
import { extentOf } from "../../syntax/parse.ts"
import { calledApi, majorOf } from "../code/effect.ts"
import { isTypeScript, textOf } from "../code/file.ts"
import { argumentsOf, kindOf, partsOf, unwrapped } from "../code/nodes.ts"
import { isAsync, isInert, literalOf, parametersOf } from "../code/values.ts"
import { inPlaceOf, stepsAfter, wrapperOf } from "../code/wrappers.ts"
import { type Codemod, decline, type Site, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { typeImport } from "../imports/spell.ts"
import type { Binding } from "../imports/table.ts"
import { schemaFor, type Target } from "../schema/from-type.ts"
import { expectationOf } from "../signature/annotation.ts"
import { widening } from "../signature/widen.ts"

function uncast(expression: SgNode): SgNode {
  const kind = kindOf(expression)
  const inner =
    kind === "type_assertion"
      ? partsOf(expression)[1]
      : /^(?:as|satisfies|non_null)_expression$/.test(kind)
        ? partsOf(expression)[0]
        : undefined
  return inner ? uncast(unwrapped(inner)) : expression
}

/** Whether the text can be had outside the thunk: nothing throws, and it is the same then as when the thunk would run. */
function isAtHand({ node, source }: Site, text: SgNode): boolean {
  const callee =
    kindOf(text) === "call_expression" && argumentsOf(text).every((argument) => literalOf(argument) !== undefined)
      ? text.field("function")
      : null
  const receiver = /^(?:toString|trim)$/.test(callee?.field("property")?.text() ?? "") ? callee?.field("object") : null
  const isRunAtOnce = kindOf(node.parent()) === "yield_expression"
  return isInert(source, receiver ?? text) || (isRunAtOnce && kindOf(text) === "identifier")
}

/** The Schema of a step that is `Effect.flatMap(Schema.decodeUnknown(schema))`. */
function decodedBy({ source }: Target, step: SgNode | undefined): SgNode | undefined {
  const [decoder] = step && /^Effect\.(?:flatMap|andThen)$/.test(calledApi(source, step) ?? "") ? argumentsOf(step) : []
  const given =
    decoder && /^Schema\.decodeUnknown(?:Effect)?$/.test(calledApi(source, decoder) ?? "") ? argumentsOf(decoder) : []
  return given.length === 1 ? given[0] : undefined
}

/** The Schema for what the code takes the parsed value to be. */
function claimed(target: Target, result: SgNode): string | undefined {
  const { source, node, api } = target
  const cast =
    kindOf(result) === "as_expression"
      ? partsOf(result)[1]
      : kindOf(result) === "type_assertion"
        ? partsOf(partsOf(result)[0])[0]
        : undefined
  const type = partsOf(node.field("type_arguments"))[0] ?? cast
  return type ? schemaFor(target, type) : api(isTypeScript(source.file, source.text) ? "Schema.Any" : "Schema.Unknown")
}

export const noManualJsonDecode: Codemod = (site) => {
  const { node, source, api } = site
  const [wrapper, major] = [wrapperOf(source, node), majorOf(source)]
  if (major === undefined) return decline("the Effect version is unknown")
  const parse = wrapper && uncast(wrapper.result)
  if (
    !wrapper ||
    !parse ||
    kindOf(parse) !== "call_expression" ||
    isAsync(wrapper.thunk) ||
    wrapper.thunk.field("return_type")
  ) {
    return decline("it is not a plain call")
  }
  const [text, reviver] = argumentsOf(parse)
  if (!text || reviver) return decline("JSON.parse has a reviver")
  if (!isAtHand(site, text)) return decline("the text may throw, or change before it is parsed")
  if (
    wrapper.onError &&
    parametersOf(wrapper.onError).some(
      (parameter) => !/^(?:unknown|any|)$/.test(partsOf(parameter.field("type"))[0]?.text() ?? "")
    )
  ) {
    return decline("the catch expects another error")
  }

  const target = { ...site, major, isJson: true }
  const decoding = (schema: string): string =>
    major === 3
      ? `${api("Schema.decodeUnknown")}(${api("Schema.parseJson")}(${schema}))(${textOf(source, text)})`
      : `${api("Schema.decodeUnknownEffect")}(${api("Schema.fromJsonString")}(${schema}))(${textOf(source, text)})`
  const [next, after] = stepsAfter(source, node)
  const decoded = decodedBy(target, next)
  if (next && decoded && !wrapper.onError) {
    const rest = { start: extentOf(node).end, end: extentOf(next.parent() as SgNode).end }
    const isMethod = kindOf(node.parent()) === "member_expression"
    const merged = replace(node, decoding(textOf(source, decoded)))
    if (after) return unsafe(merged, replace({ start: extentOf(next).start, end: extentOf(after).start }, ""))
    if (isMethod) return unsafe(merged, replace(rest, ""))
  }
  const schema = decoded ? api("Schema.Unknown") : claimed(target, wrapper.result)
  if (schema === undefined) return decline("the type that it is cast to has no Schema")
  const error = (): string | Binding | undefined =>
    major === 3 ? typeImport(source, "ParseError", "effect/ParseResult") : api("Schema.SchemaError")
  return widening(unsafe(inPlaceOf(site, wrapper, decoding(schema))), [
    [expectationOf(source, node), wrapper.onError || decoded ? {} : { error }]
  ])
}
