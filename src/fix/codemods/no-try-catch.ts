import type { SgNode } from "@ast-grep/napi"
import { isMentionedIn } from "../code/bindings.ts"
import { alwaysExits, cannotBeNested } from "../code/closure.ts"
import { generatorOf, majorOf, mayBePrerelease } from "../code/effect.ts"
import { commentsIn, isTypeScript, textOf } from "../code/file.ts"
import { indentAt } from "../code/layout.ts"
import { usesOf } from "../code/names.ts"
import { isSame, kindOf, ownerOf, ownNodes, partsOf, unwrapped } from "../code/nodes.ts"
import { styleOf } from "../code/style.ts"
import { isAsync, soleStatement, yieldedBy } from "../code/values.ts"
import { piped } from "../code/wrappers.ts"
import { type Codemod, type Decline, decline, type Fix, isDecline, type Site } from "../codemod.ts"
import {
  arrowBody,
  blockText,
  failureOf,
  type Flow,
  flowOf,
  generatorFor,
  type Parts,
  soleEffect,
  thunkOf,
  valueOf,
  yieldsIn
} from "../try/blocks.ts"
import { branching, flowBeforeExit } from "../try/branch.ts"
import { ensuring } from "../try/finalizer.ts"
import { replaceTry } from "../try/replacement.ts"

function parameterOf({ source }: Site, clause: SgNode, handler: SgNode): string {
  const [caught, type] = [clause.field("parameter"), clause.field("type")]
  if (!caught || (kindOf(caught) === "identifier" && !isMentionedIn(source, caught.text(), handler))) return ""
  if (type || !isTypeScript(source.file, source.text)) return textOf(source, caught) + (type?.text() ?? "")
  // Without `useUnknownInCatchVariables` the variable is `any`, and code reads its properties unchecked.
  const isRead = (use: SgNode): boolean => isSame(use.parent()?.field("object"), use)
  const isUnchecked =
    kindOf(caught) !== "identifier" ||
    (usesOf(source, caught.text(), handler).some(isRead) &&
      !/\b(?:instanceof|typeof|in|is[A-Z]\w*|has[A-Z]\w*)\b/.test(handler.text()))
  return `${textOf(source, caught)}: ${isUnchecked ? "any" : "unknown"}`
}

/** The catch block as a function from one error to another, if it does nothing but fail. */
function errorMapper({ source }: Site, { handler, parameter }: Parts, margin: string): string | undefined {
  const error = commentsIn(source, handler).length === 0 ? failureOf(source, soleStatement(handler)) : undefined
  return error && !yieldsIn(error) ? `(${parameter}) => ${arrowBody(source, error, margin)}` : undefined
}

/** The step that does what the catch block did. Undefined where that takes a name which depends on an unknown version. */
function recovery(site: Site, { handler, parameter }: Parts, flow: Flow, margin: string): string | undefined {
  const { source, api } = site
  const isPlain = ownNodes(handler, "yield_expression", "throw_statement").length === 0
  if (isPlain && parameter === "") {
    const isEmpty = handler.namedChildren().length === 0 && flow.lead === ""
    return isEmpty ? api("Effect.ignore") : `${api("Effect.orElseSucceed")}(${thunkOf(source, handler, flow, margin)})`
  }
  const major = majorOf(source)
  if (major === undefined) return undefined
  const sole = yieldedBy(valueOf(source, handler, flow))
  const generated = (): string =>
    sole && kindOf(sole) === "call_expression" && !yieldsIn(sole)
      ? arrowBody(source, sole, margin)
      : generatorFor(site, handler, flow, margin)
  const effect = isPlain ? `${api("Effect.sync")}(${thunkOf(source, handler, flow, margin)})` : generated()
  return `${api(major === 3 ? "Effect.catchAll" : "Effect.catch")}((${parameter}) => ${effect})`
}

/** The try block as an Effect that fails with what it threw or failed with, and the steps that this takes. */
function attempt(
  site: Site,
  { body, parameter }: Parts,
  flow: Flow,
  mapper: string | undefined
): ReadonlyArray<string | undefined> {
  const { node, source, api } = site
  const { eol, indent } = styleOf(source)
  const margin = indentAt(source, node)
  if (!yieldsIn(body)) {
    // Early prereleases of Effect 4 take only the options.
    if (mapper === undefined && parameter === "" && !mayBePrerelease(source))
      return [`${api("Effect.try")}(${thunkOf(source, body, flow, margin)})`]
    const options = [`try: ${thunkOf(source, body, flow, margin + indent)}`, `catch: ${mapper ?? "(error) => error"}`]
    return [
      `${api("Effect.try")}({${options.map((option) => eol + margin + indent + option).join(",")}${styleOf(source).lastComma}${eol}${margin}})`
    ]
  }
  const mapping = mapper === undefined ? [] : [`${api("Effect.mapError")}(${mapper})`]
  const sole = soleEffect(source, body, flow)
  if (sole && !/\b(?:promise|sync)\(/.test(sole.text())) return [textOf(source, sole), ...mapping]
  // The catch block saw what the code between the yields threw, which is now a defect.
  const major = majorOf(source)
  const thrown =
    major &&
    `${api(major === 3 ? "Effect.catchAllDefect" : "Effect.catchDefect")}((thrown) => ${api("Effect.fail")}(thrown))`
  return [generatorFor(site, body, flow, margin), thrown, ...mapping]
}

/** Where the catch block leaves the function or a loop, it cannot become a callback, and stays in place behind an `if`. */
function orBranching(site: Site, parts: Parts, declined: Decline): Fix | Decline {
  const { node, source, api } = site
  const [flow, major] = [flowBeforeExit(source, node, parts.body, parts.handler), majorOf(source)]
  if (!flow || major === undefined) return declined
  const margin = indentAt(source, node)
  if (!generatorOf(source, node)) {
    const caught = `${api(major === 3 ? "Either.try" : "Result.try")}(${thunkOf(source, parts.body, flow, margin)})`
    return yieldsIn(parts.body) || !flow.target ? declined : branching(site, parts, flow, caught)
  }
  const [subject, ...steps] = attempt(site, parts, flow, undefined) as ReadonlyArray<string>
  return branching(
    site,
    parts,
    flow,
    `yield* ${piped(source, margin, subject as string, [...steps, api(major === 3 ? "Effect.either" : "Effect.result")])}`
  )
}

function inGenerator(site: Site, parts: Parts): Fix | Decline {
  const { node, source } = site
  const flow = flowOf(source, node, parts.body, parts.handler)
  if (isDecline(flow)) return orBranching(site, parts, flow)
  const margin = indentAt(source, node)
  const inner = margin + styleOf(source).indent
  const mapper = errorMapper(site, parts, inner)
  const finalizer = node.field("finalizer")?.field("body")
  const last = finalizer ? ensuring(site, finalizer, inner) : []
  if (typeof last !== "string" && isDecline(last)) return last
  const pieces = [
    ...attempt(site, parts, flow, mapper),
    ...(mapper === undefined ? [recovery(site, parts, flow, inner)] : []),
    ...[last].flat()
  ]
  const [subject, ...steps] = pieces.filter((piece) => piece !== undefined)
  if (subject === undefined || pieces.includes(undefined)) return decline("the Effect version is unknown")
  return replaceTry(source, node, flow, `yield* ${piped(source, margin, subject, steps)}`)
}

/** The `: T` of the function that a statement returns from, if that is the type of what it returns. */
function returnTypeAt(statement: SgNode): SgNode | undefined {
  const owner = ownerOf(statement)
  const type =
    owner && !isAsync(owner) && !kindOf(owner).startsWith("generator") ? owner.field("return_type") : undefined
  return type && kindOf(type) === "type_annotation" ? type : undefined
}

/** Values that take their type from what is expected of them. */
const SHAPED = /^(?:array|object|arrow_function|ternary_expression)$/

const returnsKind = (block: SgNode, kinds: RegExp): boolean =>
  ownNodes(block, "return_statement").some((exit) => kinds.test(kindOf(partsOf(exit).map(unwrapped)[0])))

/** Nothing would run an Effect here, but a value with a fallback can be had from an Either, or Effect 4's Result. */
function inPlainFunction(site: Site, parts: Parts): Fix | Decline {
  const [{ node, source, api }, { body, handler, parameter }] = [site, parts]
  const [major, flow] = [majorOf(source), { lead: "return " }]
  const givesValue = (block: SgNode): boolean =>
    alwaysExits(block) && ownNodes(block, "return_statement").every((exit) => partsOf(exit).length > 0)
  const fallsBack = givesValue(handler) && ownNodes(handler, "throw_statement").length === 0
  if (!givesValue(body) || !fallsBack || node.field("finalizer") || yieldsIn(node))
    return orBranching(site, parts, decline("it is not in a generator"))
  if (major === undefined) return decline("the Effect version is unknown")
  const reason = cannotBeNested(source, body) ?? cannotBeNested(source, handler)
  if (reason !== undefined) return decline(reason)
  const type = returnTypeAt(node)
  const isUntyped = !type && isTypeScript(source.file, source.text) && !soleStatement(body)
  if (isUntyped && (returnsKind(body, SHAPED) || returnsKind(body, /^string$/)))
    return decline("what it returns may lose its type")

  const { eol, indent } = styleOf(source)
  const [module, margin] = [major === 3 ? "Either" : "Result", indentAt(source, node)]
  const [tried, fallback] = [body, handler].map((block) => {
    const result = valueOf(source, block, flow)
    const expected = type && (!soleStatement(block) || returnsKind(block, SHAPED)) ? textOf(source, type) : ""
    return `${expected} => ${result ? arrowBody(source, result, margin + indent) : blockText(source, block, flow, margin + indent)}`
  })
  const lines = [`${api(`${module}.try`)}(()${tried})`, `(${parameter})${fallback}`].map(
    (line) => eol + margin + indent + line
  )
  return replaceTry(
    source,
    node,
    flow,
    `${api(`${module}.getOrElse`)}(${lines.join(",")}${styleOf(source).lastComma}${eol}${margin})`
  )
}

export const noTryCatch: Codemod = (site) => {
  const { node, source } = site
  const [body, clause] = [node.field("body"), node.field("handler")]
  const handler = clause?.field("body")
  if (!body || !clause || !handler) return decline("it is not a plain try")
  const parts = { body, handler, parameter: parameterOf(site, clause, handler) }
  return generatorOf(source, node) ? inGenerator(site, parts) : inPlainFunction(site, parts)
}
