import type { SgNode } from "@ast-grep/napi"
import { initialValueOf, variableOf } from "../code/bindings.ts"
import { type Code, isTypeScript } from "../code/file.ts"
import { kindOf, unwrapped } from "../code/nodes.ts"
import { literalOf } from "../code/values.ts"
import { type Codemod, decline } from "../codemod.ts"
import { asCatchTag } from "../tags/catch-tag.ts"
import { asGuard, type TagTest } from "../tags/guard.ts"
import { switchAsMatch, whenAsTag } from "../tags/match.ts"
import { taggedBy } from "../tags/subject.ts"

/** A guard for a tag of type `string` would leave no member of a union for the other branch. */
const isOneTag = (code: Code, tag: SgNode): boolean =>
  literalOf(tag) !== undefined ||
  (!isTypeScript(code.file, code.text) && literalOf(initialValueOf(variableOf(code, tag))) !== undefined)

function testOf(code: Code, node: SgNode): TagTest | undefined {
  const [left, right, operator = ""] = [node.field("left"), node.field("right"), node.field("operator")?.text()]
  if (!left || !right) return undefined
  if (operator === "in") return { node, subject: right, isNegated: false, isOptional: false }
  const [read, tag] = (taggedBy(left) ? [left, right] : [right, left]).map(unwrapped) as [SgNode, SgNode]
  const subject = taggedBy(read)
  const isOptional = /\?\.\s*(?:_tag|\[.{6}\])$/.test(read.text())
  return subject && isOneTag(code, tag)
    ? { node, subject, tag, isNegated: operator.startsWith("!"), isOptional }
    : undefined
}

export const noManualTagCheck: Codemod = (site) => {
  const { node, source } = site
  if (kindOf(node) === "switch_statement") return switchAsMatch(site)
  if (kindOf(node) === "call_expression") return whenAsTag(site)
  const test = testOf(source, node)
  return test ? (asCatchTag(site, test) ?? asGuard(site, test)) : decline("the tag is not compared with a literal")
}
