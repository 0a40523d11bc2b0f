import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { assignmentTo, referencesTo, variableOf } from "../code/bindings.ts"
import { pipeOf } from "../code/effect.ts"
import { nodesWithin, perFile, textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { isName, localScopeOf, topLevelOf } from "../code/names.ts"
import { argumentsOf, descendants, isSame, kindOf, partsOf, unwrapped } from "../code/nodes.ts"
import { quoted, styleOf } from "../code/style.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { type Place, replace } from "../edits.ts"
import { ISOLATED, needsWrittenTypes } from "../modules/tsconfig.ts"
import { effectArguments } from "../signature/annotation.ts"

const namesIn = nodesWithin("identifier", "shorthand_property_identifier", "this", "super")

const mentions = (source: Source, place: Place, ...names: ReadonlyArray<string>): boolean =>
  namesIn(source, place).some((used) => names.includes(used.text()))

const firstMentions = perFile(
  (code) =>
    new Map(
      namesIn(code, code.parsed.root)
        .toReversed()
        .map((used) => [used.text(), used])
    )
)

/** The expression that a function only returns. */
function resultOf(fn: SgNode): SgNode | undefined {
  const body = fn.field("body")
  const [statement, ...others] = partsOf(body)
  const result = kindOf(body) !== "statement_block" ? body : others.length === 0 ? partsOf(statement)[0] : undefined
  return result ? unwrapped(result) : undefined
}

/** The function's name, behind that of the service class which it is written in. */
function spanName(fn: SgNode, name: string): string {
  const service = fn
    .ancestors()
    .find((ancestor) => kindOf(ancestor) === "class_declaration")
    ?.field("name")
  return service ? `${service.text()}.${name}` : name
}

/** TypeScript lets only a plain function gain properties by assignment, or merge with other declarations. */
function hasProperties(source: Source, name: SgNode): boolean {
  const variable = variableOf(source, name)
  const isTarget = (use: SgNode): boolean =>
    isSame(use.parent()?.field("object"), use) && assignmentTo(use.parent() as SgNode) !== undefined
  const merged = kindOf(variable?.scope) === "program" ? (topLevelOf(source).get(name.text()) ?? []) : []
  return (
    variable !== undefined &&
    (merged.some((statement) => /^(?:export )?(?:declare )?namespace\b/.test(statement.text())) ||
      referencesTo(source, variable).some(isTarget))
  )
}

export const preferEffectFn: Codemod = ({ node, source, api }) => {
  const [kind, holder, result] = [kindOf(node), node.parent(), resultOf(node)]
  const isDeclared = kind === "function_declaration" || kind === "method_definition"
  const name = isDeclared ? node.field("name") : (holder?.field("name") ?? holder?.field("key"))
  const piped = pipeOf(source, result)
  const [generator] = result ? argumentsOf(piped?.subject ?? result) : []
  const [body, parameters] = [generator?.field("body"), node.field("parameters") ?? node.field("parameter")]
  if (!generator || !body || !parameters || !name || !kindOf(name).endsWith("identifier"))
    return decline("the function has an unusual shape")
  if (needsWrittenTypes(source)) return ISOLATED
  const ownName = generator.field("name")
  if (
    generator.field("return_type") ||
    generator.field("type_parameters") ||
    (ownName && mentions(source, body, ownName.text()))
  )
    return decline("the generator has a type, or calls itself")
  if (hasProperties(source, name)) return decline("the function has properties")
  if (partsOf(generator.field("parameters")).length > 0) return decline("the generator takes the adapter")
  if (mentions(source, node, "this", "super", "arguments")) return decline("it uses this or arguments")

  const [span, ...spanOptions] = piped?.steps.flatMap(argumentsOf) ?? []
  if (piped && (piped.steps.length > 1 || spanOptions.length > 0 || kindOf(span) !== "string"))
    return decline("its pipe does more than name a span")

  const inner = partsOf(body)[0]
  const isRedeclared = (parameter: SgNode): boolean => {
    const scope = inner && localScopeOf(source, parameter.text(), inner)
    return isSame(scope, body) || isSame(scope, generator)
  }
  if (descendants(parameters).filter(isName).some(isRedeclared))
    return decline("the generator declares a parameter's name again")

  // A constant has no value before its line, and TypeScript cannot infer one from itself.
  const own =
    kind === "function_expression"
      ? node.field("name")
      : kindOf(name) === "identifier" && !holder?.field("type")
        ? name
        : null
  if (own && mentions(source, body, own.text())) return decline("it calls itself")
  if (kind === "function_declaration") {
    if (holder?.children().some((child) => kindOf(child) === "default")) return decline("it is a default export")
    if (!isSame(firstMentions(source).get(name.text()), name)) return decline("it is used above its declaration")
  }

  const annotation = node.field("return_type")
  const returned = annotation && effectArguments(source, partsOf(annotation)[0])
  if (annotation && !returned) return decline("its return type is not a plain Effect")

  const style = styleOf(source)
  const fn = api("Effect.fn")
  const types = node.field("type_parameters")
  const signature = [
    types ? textOf(source, types) : "",
    kindOf(parameters) === "identifier" ? `(${parameters.text()})` : textOf(source, parameters),
    returned ? `: ${fn}.Return${textOf(source, returned)}` : ""
  ].join("")
  const label = span ? textOf(source, span) : quoted(style, spanName(node, name.text()))
  const block = reindented(source, body, indentAt(source, body.children().at(-1) ?? body), indentAt(source, node))
  const value = `${fn}(${label})(function* ${signature} ${block})`
  if (kind === "function_declaration") return unsafe(replace(node, `const ${name.text()} = ${value}${style.semicolon}`))
  return unsafe(replace(node, kind === "method_definition" ? `${name.text()}: ${value}` : value))
}
