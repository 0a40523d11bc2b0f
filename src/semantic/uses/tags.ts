// Whose `_tag` a piece of code tests.
import { keyOf, type Node, stringOf, unwrapped } from "../../syntax/ast.ts"
import { annotationOf } from "../lower/types.ts"
import type { Model } from "../model.ts"
import { lastNameOf } from "./flow.ts"

interface TagTest {
  /** Undefined for a pattern of `Match`, where it is not in sight. */
  readonly subject: Node | undefined
  readonly tags: ReadonlyArray<string>
}

const HAS_OWN_API = /^(?:error|native-error|Option|Either|Result|AsyncResult|Exit|Cause)$/
const HANDLES_ERRORS = /^(?:Effect|Stream|Layer)\.(?:catch(?:All|If|Some)?|mapError|tapError|orDieWith|retry)$/

function subjectOf(written: Node): Node | undefined {
  const node = unwrapped(written)
  return node.type === "MemberExpression" && keyOf(node.property, node.computed) === "_tag" ? node.object : undefined
}

/** The value that `Match.value(…)` gives the pipe around a step. */
function matchedBy(model: Model, step: Node): Node | undefined {
  const pipe = step.parent?.type === "CallExpression" ? step.parent : undefined
  const head = pipe?.callee.type === "MemberExpression" ? pipe.callee.object : pipe?.arguments[0]
  return head?.type === "CallExpression" && model.apiOf(head.callee) === "Match.value" ? head.arguments[0] : undefined
}

/** Undefined for a test that no guard or `catchTag` can stand for: of a tag against a variable, or of further fields too. */
function tagTestAt(model: Model, node: Node): TagTest | undefined {
  if (node.type === "SwitchStatement")
    return { subject: subjectOf(node.discriminant), tags: node.cases.flatMap(({ test }) => stringOf(test) ?? []) }
  if (node.type === "BinaryExpression") {
    if (node.operator === "in") return { subject: node.right, tags: [] }
    const tag = stringOf(unwrapped(node.right)) ?? stringOf(unwrapped(node.left))
    return tag === undefined ? undefined : { subject: subjectOf(node.left) ?? subjectOf(node.right), tags: [tag] }
  }
  if (node.type !== "CallExpression") return undefined
  if (model.apiOf(node.callee) === undefined) return { subject: node.arguments[0], tags: [] }
  const tags = node.arguments
    .map(unwrapped)
    .flatMap((pattern) => (pattern.type === "ObjectExpression" ? [pattern.properties] : []))
    .map(([only, other]) => (only?.type === "Property" && !other ? stringOf(unwrapped(only.value)) : undefined))
  return tags.every((tag) => tag !== undefined) ? { subject: matchedBy(model, node), tags } : undefined
}

function isHandledError(model: Model, subject: Node): boolean {
  const binding = subject.type === "Identifier" ? model.lookup(subject.name, subject) : undefined
  if (binding?.kind !== "parameter") return binding?.kind === "catch"
  const isFirst = "params" in binding.scope && (binding.scope.params as ReadonlyArray<Node>)[0] === binding.identifier
  return isFirst && model.callsGiven(binding.scope).some(({ callee }) => HANDLES_ERRORS.test(model.apiOf(callee) ?? ""))
}

/** A `Success` or `Failure` that is read as Effect's: by its `success`, `failure` or `cause`. */
function isReadAsOutcome(model: Model, subject: Node): boolean {
  const binding = subject.type === "Identifier" ? model.lookup(subject.name, subject) : undefined
  return (binding ? model.referencesTo(binding) : []).some(
    ({ parent }) => parent?.type === "MemberExpression" && /^(?:success|failure|cause)$/.test(lastNameOf(parent))
  )
}

/** `{ _tag: string }` is no union. It stands for anything tagged, and the compiler checks no test of it. */
function hasOpenTag(model: Model, subject: Node): boolean {
  const binding = subject.type === "Identifier" ? model.lookup(subject.name, subject) : undefined
  const type = binding && annotationOf(binding.identifier)
  return (type?.type === "TSTypeLiteral" ? type.members : []).some(
    (member) =>
      member.type === "TSPropertySignature" &&
      keyOf(member.key, member.computed) === "_tag" &&
      annotationOf(member)?.type === "TSStringKeyword"
  )
}

/** Whether a test of `_tag` is about an error or one of Effect's data types. On any other union it is plain TypeScript. */
export function testsEffectTag(model: Model, node: Node): boolean {
  const test = tagTestAt(model, node)
  if (!test) return false
  const subject = test.subject && unwrapped(test.subject)
  const hasTag = (pattern: RegExp): boolean => test.tags.some((tag) => pattern.test(tag))
  if (subject && (isHandledError(model, subject) || hasOpenTag(model, subject))) return true
  const kinds = subject ? model.kindsOf(model.valueOf(subject)) : ["unknown"]
  if (kinds.some((kind) => HAS_OWN_API.test(kind))) return true
  const name = subject ? lastNameOf(subject) : ""
  const isNamedSo = /^(?:err|error|exit|failure)$|[a-z](?:Error|Exit)$/.test(name)
  // A value that is probed for a tag has no type that could tell.
  if (test.tags.length === 0) return isNamedSo || /^(?:e|cause)$/.test(name)
  if (kinds.includes("object")) return isNamedSo && hasTag(/.Error$/)
  // A union of messages or events may have a case or two about errors.
  const telling = test.tags.filter((tag) => /^(?:Some|None|Left|Right)$|.(?:Error|Exception)$/.test(tag))
  if (isNamedSo || telling.length * 2 >= test.tags.length) return true
  return subject !== undefined && hasTag(/^(?:Success|Failure)$/) && isReadAsOutcome(model, subject)
}
