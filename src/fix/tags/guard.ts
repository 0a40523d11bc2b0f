import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { type Extent, extentOf } from "../../syntax/parse.ts"
import { annotationOf, anyIn, isMentionedIn, variableOf } from "../code/bindings.ts"
import { isTypeScript, textOf } from "../code/file.ts"
import { isSame, kindOf, partsOf, unwrapped, withParentheses } from "../code/nodes.ts"
import { type Decline, decline, type Fix, type Site, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { hasSeveralTags, isAny, moduleOf, pathOf, readsIn, rootOf } from "./subject.ts"

/** A test of whether `subject` has a tag, or with `isNegated` lacks it. */
export interface TagTest {
  readonly node: SgNode
  readonly subject: SgNode
  /** Absent in `"_tag" in subject`. */
  readonly tag?: SgNode
  readonly isNegated: boolean
  /** The tag is read with `?.`. */
  readonly isOptional: boolean
}

const GUARDED: Readonly<Record<string, ReadonlyArray<string>>> = {
  Option: ["Some", "None"],
  Exit: ["Success", "Failure"],
  Either: ["Left", "Right"],
  Result: ["Success", "Failure"]
}

const operatorOf = (node: SgNode | null | undefined): string | undefined => node?.field("operator")?.text()

/** The code that runs only when `test` has given `outcome`. */
function reachedWhen(test: SgNode, outcome: boolean): Array<Extent> {
  const parent = test.parent()
  const operator = operatorOf(parent)
  if (!parent) return []
  if (operator === "!" || kindOf(parent) === "parenthesized_expression") return reachedWhen(parent, operator === "!" ? !outcome : outcome)
  if (operator === (outcome ? "&&" : "||")) return [{ start: extentOf(test).end, end: extentOf(parent).end }, ...reachedWhen(parent, outcome)]
  if (!isSame(parent.field("condition"), test)) return []
  const [taken, other] = (outcome ? ["consequence", "alternative"] : ["alternative", "consequence"]).map((field) => parent.field(field))
  const mayLeave = kindOf(parent) === "if_statement" && other && /\b(?:return|throw|break|continue)\b/.test(other.text())
  const rest = { start: extentOf(parent).end, end: extentOf(parent.ancestors().find((above) => !/^(?:else_clause|if_statement)$/.test(kindOf(above))) ?? parent).end }
  return [...(taken ? [extentOf(taken)] : []), ...(mayLeave ? [rest] : [])]
}

/** The first of the tests before this one, such as `typeof x === "object" &&`, that a guard makes needless. */
function firstNeedless({ node, subject, isNegated }: TagTest): SgNode {
  const path = pathOf(subject)
  const needless = new Set([path, `${path}!==null`, `${path}!=null`, `${path}!==undefined`, `typeof${path}==="object"`, `"_tag"in${path}`])
  let first = node
  let left = !isNegated && operatorOf(node.parent()) === "&&" && isSame(node.parent()?.field("right"), node) ? node.parent()?.field("left") : undefined
  while (left) {
    const isChain = operatorOf(left) === "&&"
    const last = (isChain && left.field("right")) || left
    if (!needless.has(last.text().replace(/\s/g, "").replaceAll("'", '"'))) break
    first = last
    left = isChain ? left.field("left") : undefined
  }
  return first
}

/** A cast of an `unknown` only served to read the tag, unless later code casts it again and would find it narrowed. */
function withoutCast(source: Source, subject: SgNode): SgNode {
  const [inner] = kindOf(subject) === "as_expression" ? partsOf(subject) : []
  const variable = variableOf(source, inner)
  if (!inner || !variable || annotationOf(variable)?.text() !== "unknown") return subject
  return isMentionedIn(source, inner.text(), { start: extentOf(subject).end, end: extentOf(variable.scope).end }) ? subject : inner
}

/** Why `Predicate`'s guards would narrow the subject to less than the code goes on to use. */
function narrowsTooFar(source: Source, { node, subject, tag, isNegated }: TagTest): string | undefined {
  const root = rootOf(source, subject)
  const isUsedLater = root && isMentionedIn(source, root.node.text(), { start: extentOf(node).end, end: extentOf(root.scope).end })
  if (isUsedLater && isAny(source, subject)) return "a guard would narrow an any"
  if (!tag || hasSeveralTags(source, subject, tag.text().slice(1, -1))) return undefined
  // Where a type has only this tag, the guard leaves `never` for the other branch, and a comparison does not.
  const reads = readsIn(source).get(pathOf(subject))
  return reachedWhen(node, isNegated).some((region) => anyIn(reads, region)) ? "the other branch may be narrowed to never" : undefined
}

/** Replaces a test with the guard of the subject's own module where that is certain, and else with one of `Predicate`. */
export function asGuard({ source, api }: Site, written: TagTest): Fix | Decline {
  const test = { ...written, subject: withoutCast(source, unwrapped(written.subject)) }
  const { node, subject, tag, isNegated, isOptional } = test
  if (/^(?:super|sequence_expression)$/.test(kindOf(subject))) return decline("the value cannot be an argument")
  const name = tag?.text().slice(1, -1) ?? ""
  const module = tag && !isOptional && !subject.text().includes("?.") ? moduleOf(source, subject) : undefined
  const tags = GUARDED[module ?? ""]
  if (tags?.includes(name)) {
    const guard = `${module}.is${isNegated ? tags.find((other) => other !== name) : name}`
    return unsafe(replace(node, `${api(guard)}(${textOf(source, subject)})`))
  }

  const reason = isTypeScript(source.file) ? narrowsTooFar(source, test) : undefined
  if (reason !== undefined) return decline(reason)
  const key = textOf(source, tag ?? (node.field("left") as SgNode))
  const call = `${isNegated ? "!" : ""}${api(tag ? "Predicate.isTagged" : "Predicate.hasProperty")}(${textOf(source, subject)}, ${key})`
  const outer = withParentheses(node)
  if (!isNegated && operatorOf(outer.parent()) === "!") return unsafe(replace(outer, call))
  return unsafe(replace({ start: extentOf(firstNeedless(test)).start, end: extentOf(node).end }, call))
}
