import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { escapeRegex } from "../../syntax/effect-names.ts"
import { type Extent, extentOf } from "../../syntax/parse.ts"
import { anyIn, isMentionedIn, isReassigned, located } from "../code/bindings.ts"
import { alwaysExits } from "../code/closure.ts"
import { calledApi } from "../code/effect.ts"
import { type Code, nodesByKey, perFile, perKey } from "../code/file.ts"
import { argumentsOf, isSame, kindOf, nearest, operatorOf, ownerOf, partsOf, unwrapped, withParentheses } from "../code/nodes.ts"
import { literalOf } from "../code/values.ts"
import { declaredType, pathOf, rootOf, taggedBy, typeNamed } from "./subject.ts"

/** A condition that holds when a value has a tag, or with `isNegated` when it lacks it. */
export interface Condition {
  readonly node: SgNode
  readonly tag: string
  readonly isNegated: boolean
}

/** Follows a condition up through `!`, `&&` and `||` for as long as the whole tells what the part gave. */
function widest(test: SgNode, outcome: boolean): { readonly test: SgNode; readonly outcome: boolean } {
  const parent = test.parent()
  const operator = operatorOf(parent)
  const tells = operator === "!" || operator === (outcome ? "&&" : "||") || kindOf(parent) === "parenthesized_expression"
  return parent && tells ? widest(parent, operator === "!" ? !outcome : outcome) : { test, outcome }
}

/** The code that the compiler knows to run only when `node` gave `given`. `leaves` judges the branch that is not taken. */
function reachedWhen(node: SgNode, given: boolean, leaves: (branch: SgNode) => boolean): Array<Extent> {
  const { test, outcome } = widest(node, given)
  const [parent, sameTest] = [test.parent(), { start: extentOf(node).end, end: extentOf(test).end }]
  if (!parent || !isSame(parent.field("condition"), test)) return [sameTest]
  const branches = [parent.field("consequence") ?? parent.field("body"), parent.field("alternative")]
  const [taken, other] = outcome ? branches : branches.toReversed()
  const goesOn = kindOf(parent) === "if_statement" ? other && leaves(other) : kindOf(parent) !== "ternary_expression" && !outcome
  const block = goesOn ? nearest(parent, (above) => !/^(?:else_clause|if_statement)$/.test(kindOf(above))) : undefined
  return [sameTest, ...(taken ? [extentOf(taken)] : []), ...(block ? [{ start: extentOf(parent).end, end: extentOf(block).end }] : [])]
}

const REFERENCES = ["identifier", "shorthand_property_identifier", "this", "member_expression", "subscript_expression"]

const writtenAs = nodesByKey(
  { any: REFERENCES.map((kind) => ({ kind })), not: { regex: "[(]" } },
  pathOf,
  (path) => `^${Array.from(path, escapeRegex).join("[ \\t\\r\\n?!]*")}$`
)

/** The condition, written by hand or with a guard, of which this use of a value is the subject. */
function conditionOn(source: Source, use: SgNode): Condition | undefined {
  const holder = use.parent()
  const isArgument = kindOf(holder) === "arguments"
  const node = isArgument || taggedBy(holder) ? holder?.parent() : undefined
  if (!node) return undefined
  const guard = /^(?:Predicate|Option|Exit|Either|Result)\.is(\w+)$/.exec(calledApi(source, node) ?? "")?.[1]
  if (isArgument) return guard === undefined ? undefined : { node, tag: literalOf(argumentsOf(node)[1]) ?? guard, isNegated: false }
  const tag = /^[=!]=/.test(operatorOf(node) ?? "") ? partsOf(node).map(literalOf).find((text) => text !== undefined) : undefined
  return tag === undefined ? undefined : { node, tag, isNegated: operatorOf(node)?.startsWith("!") ?? false }
}

function propertyRead(use: SgNode): string | undefined {
  const read = use.parent()
  return isSame(read?.field("object"), use) ? (read?.field("property")?.text() ?? "") : undefined
}

/** How a file uses the values that are written in one way. */
const usageOf = perKey((source: Source, path) => {
  const uses = writtenAs(source, path).map((node) => ({ ...located(node), condition: conditionOn(source, node) }))
  const tests = uses.filter(({ condition }) => condition)
  const matched = tests
    .flatMap(({ condition }) => (condition ? reachedWhen(condition.node, !condition.isNegated, alwaysExits) : []))
    .sort((a, b) => a.start - b.start)
  // Uses that no test has narrowed to a single tag, and which may so rely on the tags that were ruled out.
  let [next, coveredTo] = [0, 0]
  const open = uses.filter(({ start, condition }) => {
    for (; (matched[next]?.start ?? Infinity) <= start; next++) coveredTo = Math.max(coveredTo, (matched[next] as Extent).end)
    return !condition && start >= coveredTo
  })
  const changesTag = tests.filter((test, index) => {
    const before = tests[index - 1]
    return before && before.condition?.tag !== test.condition?.tag && isSame(rootOf(source, before.node)?.node, rootOf(source, test.node)?.node)
  })
  const reads = uses
    .map((use) => ({ ...use, property: use.condition ? undefined : propertyRead(use.node) }))
    .filter(({ property }) => property !== undefined)
  const fields = reads.filter(({ property }) => property !== "_tag")
  return { open, reads, fields, changesTag, readsValue: fields.some(({ property }) => property === "value") }
})

/** For each tag that the file declares in an object type, whether a guard rules that type out. */
const declaredTags = perFile(({ parsed }: Code) => {
  const tags = new Map<string, boolean>()
  for (const member of parsed.root.findAll({ rule: { kind: "property_signature", has: { field: "name", regex: "^_tag$" } } })) {
    const tag = literalOf(partsOf(partsOf(member.field("type"))[0])[0])
    const isBare = member.text().startsWith("readonly") && partsOf(member.parent()).length === 1
    if (tag !== undefined) tags.set(tag, !isBare && tags.get(tag) !== false)
  }
  return tags
})

export const EFFECTS_OWN = /^(?:Some|None|Success|Failure|Left|Right)$/

/** Whether the file shows that a value may have more than one tag. */
function hasSeveralTags(source: Source, subject: SgNode, tag: string): boolean {
  const type = declaredType(source, subject)
  const isUnion = [type, typeNamed(source, type)?.field("value")].some((node) => kindOf(node) === "union_type" || node?.text().startsWith("Data.TaggedEnum<"))
  const scope = rootOf(source, subject)?.scope
  return isUnion || EFFECTS_OWN.test(tag) || (scope !== undefined && anyIn(usageOf(source, pathOf(subject)).changesTag, scope))
}

/** Whether the file shows that the type with this tag has more than `readonly _tag`. */
function hasFields(source: Source, subject: SgNode, { node, tag, isNegated }: Condition): boolean {
  const { fields, readsValue } = usageOf(source, pathOf(subject))
  const isKnown = tag === "None" ? readsValue : EFFECTS_OWN.test(tag) || /(?:Error|Exception)$/.test(tag)
  const isDeclared = declaredTags(source).get(tag)
  // A property's type may be another file's, whatever this one declares with the same tag.
  const isOwnType = kindOf(subject) === "identifier" || declaredType(source, subject) !== undefined
  return isDeclared !== false && ((isDeclared && isOwnType) || isKnown || reachedWhen(node, !isNegated, alwaysExits).some((region) => anyIn(fields, region)))
}

const MAY_LEAVE = /\b(?:return|throw|break|continue|exit)\b|never|unreachable|fail|die\(/i

/**
 * Why code may not compile once `Predicate.isTagged` stands for a comparison. In the branch for the other tags, a guard
 * leaves `never` of a type that is no union, and fails to rule out a member that is only `{ readonly _tag }`.
 */
export function narrowsOtherwise(source: Source, written: SgNode, condition: Condition): string | undefined {
  const subject = unwrapped(written)
  const { node, tag, isNegated } = condition
  const root = rootOf(source, subject)
  const isAssigned = root !== undefined && isReassigned(source, root)
  const otherwise = reachedWhen(node, isNegated, (branch) => isAssigned || MAY_LEAVE.test(branch.text()))
  // The compiler also narrows by a constant that holds the test, and by a function that returns it.
  const whole = nearest(node, (above) => !/^(?:binary|unary|parenthesized)_expression$/.test(kindOf(above)))
  if (kindOf(whole) === "variable_declarator" && whole) otherwise.push({ start: extentOf(whole).end, end: extentOf(whole.parent()?.parent() ?? whole).end })
  const isInferred = /^(?:arrow_function|return_statement)$/.test(kindOf(whole)) && !ownerOf(node)?.field("return_type") && isNegated !== (operatorOf(withParentheses(node).parent()) === "!")

  if (!isInferred && root && !otherwise.some((region) => isMentionedIn(source, root.node.text(), region))) return undefined
  const { open, reads } = usageOf(source, pathOf(subject))
  if (otherwise.some((region) => anyIn(reads, region)) && !hasSeveralTags(source, subject, tag)) return "the other branch may be narrowed to never"
  const reliesOnExclusion = (isInferred && kindOf(subject) === "identifier") || otherwise.some((region) => anyIn(open, region))
  return reliesOnExclusion && !hasFields(source, subject, condition) ? "a guard may not rule the tag out of the other branch" : undefined
}
