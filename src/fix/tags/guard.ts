import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { annotationOf, initialValueOf, isMentionedIn, variableOf } from "../code/bindings.ts"
import { majorOf, valueKindOf } from "../code/effect.ts"
import { isTypeScript, textOf } from "../code/file.ts"
import { isSame, kindOf, nearest, operatorOf, partsOf, unwrapped, withParentheses } from "../code/nodes.ts"
import { type Decline, decline, type Fix, type Site, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { declaredType, isLoose, moduleOf, pathOf, rootOf, typeNamed } from "./subject.ts"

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

const EFFECTS_OWN = /^(?:Some|None|Success|Failure|Left|Right)$/

const CAUSES = /^(?:Empty|Fail|Die|Interrupt|Sequential|Parallel)$/

const GUARDED: Readonly<Record<string, ReadonlyArray<string>>> = {
  Option: ["Some", "None"],
  Exit: ["Success", "Failure"],
  Either: ["Left", "Right"],
  Result: ["Success", "Failure"]
}

/** The tests that a guard makes needless when they come before it, for `x`, and joined to it by this operator. */
const NEEDLESS: Readonly<Record<string, ReadonlyArray<string>>> = {
  "&&": ["x", "x!==null", "x!=null", "x!==undefined", 'typeofx==="object"', '"_tag"inx'],
  "||": ["!x", "x===null", "x==null", "x===undefined", 'typeofx!=="object"', '!("_tag"inx)']
}

/** The first of the tests before `test` that a guard for `subject` makes needless, or else `test` itself. */
function firstNeedless(test: SgNode, subject: SgNode, isNegated: boolean): SgNode {
  const operator = isNegated ? "||" : "&&"
  const chain = test.parent()
  if (operatorOf(chain) !== operator || !isSame(chain?.field("right"), test)) return test
  const needless = NEEDLESS[operator]?.map((text) => text.replace(/x(?=[!=)]|$)/, () => pathOf(subject))) ?? []
  let [first, left] = [test, chain?.field("left")]
  while (left) {
    const isChain = operatorOf(left) === operator
    const last = (isChain && left.field("right")) || left
    if (!needless.includes(last.text().replace(/\s/g, "").replaceAll("'", '"'))) break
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
  return isMentionedIn(source, inner.text(), { start: extentOf(subject).end, end: extentOf(variable.scope).end })
    ? subject
    : inner
}

/** Whether the compiler takes any tag at all in this comparison, so that `Predicate.isTagged` is no weaker. */
function isUnchecked(source: Source, { node, subject }: TagTest): boolean {
  const value = unwrapped(subject)
  const root = rootOf(source, value)
  const cast = [value, initialValueOf(root)].find((part) => kindOf(part) === "as_expression")
  const type = partsOf(cast)[1] ?? declaredType(source, value) ?? annotationOf(root)
  if (type)
    return /^(?:unknown|any|object|Error)$|\b_tag\??: *(?:string|unknown|any)\b|Record<string, unknown>/.test(
      (typeNamed(source, type) ?? type).text()
    )
  // Code asks whether a value has a tag only if its type does not say.
  const before = textOf(source, {
    start: extentOf(nearest(node, (above) => kindOf(above) !== "binary_expression") ?? node).start,
    end: extentOf(node).start
  })
  return kindOf(root?.holder) === "catch_clause" || /["']_tag["'](?: in |\))/.test(before.slice(-400))
}

/** Replaces a test with the guard of the subject's own module where that is certain, and else with one of `Predicate`. */
export function asGuard({ source, api }: Site, written: TagTest): Fix | Decline {
  const test = { ...written, subject: withoutCast(source, unwrapped(written.subject)) }
  const { node, subject, tag, isNegated, isOptional } = test
  if (/^(?:super|sequence_expression)$/.test(kindOf(subject))) return decline("the value cannot be an argument")
  const name = tag?.text().slice(1, -1) ?? ""
  const module =
    EFFECTS_OWN.test(name) && !isOptional && !subject.text().includes("?.")
      ? moduleOf(source, subject, name)
      : undefined
  const tags = GUARDED[module ?? ""]
  if (tags?.includes(name)) {
    const guard = `${module}.is${isNegated ? tags.find((other) => other !== name) : name}`
    return unsafe(replace(node, `${api(guard)}(${textOf(source, subject)})`))
  }

  if (CAUSES.test(name) && !isOptional && majorOf(source) === 3 && valueKindOf(source, subject) === "Cause")
    return unsafe(replace(node, `${isNegated ? "!" : ""}${api(`Cause.is${name}Type`)}(${textOf(source, subject)})`))

  const holder = isNegated ? undefined : withParentheses(node).parent()
  const negation = holder && operatorOf(holder) === "!" ? holder : undefined
  const [last, lacks] = [negation ?? node, isNegated || negation !== undefined]
  const replaced = { start: extentOf(firstNeedless(last, subject, lacks)).start, end: extentOf(last).end }
  if (isTypeScript(source.file, source.text)) {
    if (isLoose(source, subject)) return decline("a guard would leave nothing of its type but the tag")
    if (tag && !isUnchecked(source, written))
      return decline("a guard would accept a misspelt tag, which the compiler now refuses")
  }
  const key = textOf(source, tag ?? (node.field("left") as SgNode))
  return unsafe(
    replace(
      replaced,
      `${lacks ? "!" : ""}${api(tag ? "Predicate.isTagged" : "Predicate.hasProperty")}(${textOf(source, subject)}, ${key})`
    )
  )
}
