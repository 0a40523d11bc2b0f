import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { commentsIn, isTypeScript } from "../code/file.ts"
import { indentAt, matchAt, removeLines } from "../code/layout.ts"
import { usesOf } from "../code/names.ts"
import { argumentsOf, isSame, kindOf, ownNodes, partsOf } from "../code/nodes.ts"
import { quoted, styleOf } from "../code/style.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { insertAt, replace } from "../edits.ts"
import { asFields, FIELDS } from "../errors-module/fields.ts"
import { ISOLATED, needsWrittenTypes } from "../modules/tsconfig.ts"

/** Members that Effect gives a tagged error, and relies on. */
const INHERITED = /^(?:pipe|commit|asEffect|toJSON|_op)$/

const nameOf = (member: SgNode): string => member.field("name")?.text() ?? ""

/** Keeps `new X(message, options)` working for callers that the fix cannot see. */
function addedConstructor(source: Source, node: SgNode, body: SgNode): Edit {
  const { eol, indent, semicolon, quote } = styleOf(source)
  const line = (depth: number, text: string): string => eol + indentAt(source, node) + indent.repeat(depth) + text
  const options = isTypeScript(source.file, source.text) ? "options?: { readonly cause?: unknown }" : "options"
  const text =
    line(1, `constructor(message = ${quote}${quote}, ${options}) {`) +
    line(2, `super({ message, ...options })${semicolon}`) +
    line(1, "}")
  const inside = extentOf(body).start + 1
  const rest = matchAt(source, /[ \t]*(?:\/\/.*)?(?=[\r\n])/y, inside)
  return rest === undefined ? insertAt(inside, text + line(0, "")) : insertAt(inside + rest.length, text)
}

/** A member with the semicolon that follows it. */
function removeMember(source: Source, member: SgNode): Edit {
  const { start, end } = extentOf(member)
  return removeLines(source, { start, end: end + (source.text[end] === ";" ? 1 : 0) })
}

export const useTaggedError: Codemod = ({ node, source, api }) => {
  const [name, body] = [nameOf(node), node.field("body")]
  const base = partsOf(partsOf(node).find((part) => kindOf(part) === "class_heritage"))[0]?.field("value")
  if (!base || !body || kindOf(node) !== "class_declaration" || kindOf(node.parent()) === "ambient_declaration")
    return decline("it is not a plain class")
  if (!/^[\w.]+$/.test(base.text()) || base.text().endsWith("AggregateError"))
    return decline("its base takes more than a message")
  if (needsWrittenTypes(source)) return ISOLATED
  const members = partsOf(body)
  if (members.some((member) => INHERITED.test(nameOf(member)))) return decline("a member clashes with Effect's")
  const uses = usesOf(source, name).filter((use) => !isSame(use, node.field("name")))
  if (uses.some((use) => kindOf(use.parent()) === "extends_clause"))
    return decline("its subclasses would share one tag")

  const tagField = members.find((member) => nameOf(member) === "_tag")
  const tag = tagField ? /^["']([\w$./@:-]+)["'](?: as const)?$/.exec(tagField.field("value")?.text() ?? "")?.[1] : name
  const constructor = members.find(
    (member) => nameOf(member) === "constructor" && kindOf(member) === "method_definition"
  )
  if (tag === undefined || /\b_tag\b/.test(constructor?.text() ?? "")) return decline("its tag is not a literal")

  const statements = constructor?.field("body")
  const constructions = uses.flatMap((use) =>
    isSame(use.parent()?.field("constructor"), use) ? [use.parent() as SgNode] : []
  )
  const onlyTests = uses.filter(
    (use) => kindOf(use) === "type_identifier" || use.parent()?.field("operator")?.text() === "instanceof"
  )
  const seesAllCalls =
    kindOf(node.parent()) !== "export_statement" &&
    constructions.length + onlyTests.length === uses.length &&
    !/\bnew this\b/.test(body.text())
  const superCalls = statements
    ? ownNodes(statements, "call_expression").filter((call) => kindOf(call.field("function")) === "super")
    : []
  const calls = constructor ? superCalls : seesAllCalls ? constructions : undefined
  const hasFields = calls?.some((call) => argumentsOf(call).length > 0) ?? true
  const adapted = calls
    ? calls.map((call) => (hasFields ? asFields(source, call) : []))
    : [[addedConstructor(source, node, body)]]
  if (adapted.includes(undefined)) return decline("its arguments are not a message and options")

  // A tagged error is named after its tag.
  const namings = partsOf(statements).filter(
    (statement) => statement.text().replace(/[\s;"']/g, "") === `this.name=${tag}`
  )
  const redundant = [...(tagField ? [tagField] : []), ...namings].filter(
    (member) => commentsIn(source, member).length === 0
  )
  const fields = hasFields && isTypeScript(source.file, source.text) ? `<${FIELDS}>` : ""
  return unsafe(
    replace(base, `${api("Data.TaggedError")}(${quoted(styleOf(source), tag)})${fields}`),
    ...adapted.flatMap((edits) => edits ?? []),
    ...redundant.map((member) => removeMember(source, member))
  )
}
