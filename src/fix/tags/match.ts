import type { SgNode } from "@ast-grep/napi"
import { extentOf } from "../../syntax/parse.ts"
import { annotationOf, isMentionedIn, isReassigned, variableOf } from "../code/bindings.ts"
import { alwaysExits, cannotBeNested, jumpsOut } from "../code/closure.ts"
import { calledApi } from "../code/effect.ts"
import { commentsIn, isTypeScript, textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, isSame, kindOf, ownerOf, ownNodes, partsOf, unwrapped } from "../code/nodes.ts"
import { neighbour } from "../code/statements.ts"
import { styleOf } from "../code/style.ts"
import { isAsync, literalOf, propertiesOf, returnedBy } from "../code/values.ts"
import { type Decline, decline, type Fix, type Site, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { isLoose, taggedBy, typeNamed } from "./subject.ts"

/** `Match.tag` for a `Match.when` or `whenOr` whose patterns hold nothing but a tag. */
export function whenAsTag({ node, source, api }: Site): Fix | Decline {
  const [callee, patterns] = [node.field("function"), argumentsOf(node).slice(0, -1)]
  const tags = patterns
    .map(propertiesOf)
    .flatMap((pattern) =>
      pattern?.size === 1 && literalOf(pattern.get("_tag")) ? [pattern.get("_tag") as SgNode] : []
    )
  if (
    !callee ||
    !/^Match\.when(?:Or)?$/.test(calledApi(source, node) ?? "") ||
    tags.length === 0 ||
    tags.length < patterns.length
  ) {
    return decline("it matches more than a tag")
  }
  return unsafe(
    replace(callee, api("Match.tag")),
    ...patterns.map((pattern, index) => replace(pattern, textOf(source, tags[index] as SgNode)))
  )
}

interface Arm {
  /** None for the default. */
  readonly tags: ReadonlyArray<string>
  readonly clause: SgNode
  readonly statements: ReadonlyArray<SgNode>
}

/** The arms of a switch, if each ends in a return and the default comes last. */
function armsOf(body: SgNode): Array<Arm> | undefined {
  const arms: Array<Arm> = []
  let tags: Array<string> = []
  for (const clause of partsOf(body)) {
    const tag = clause.field("value")
    const statements = partsOf(clause).slice(tag ? 1 : 0)
    if ((tag && kindOf(tag) !== "string") || arms.at(-1)?.tags.length === 0) return undefined
    tags = tag ? [...tags, tag.text()] : []
    if (statements.length === 0 && tag) continue
    if (!alwaysExits(statements.at(-1))) return undefined
    arms.push({ tags, clause, statements })
    tags = []
  }
  return tags.length === 0 && arms.some((arm) => arm.tags.length > 0) ? arms : undefined
}

/** `pipe` has no overload for many more. */
const MAX_ARMS = 17

/** Values whose type does not depend on where they stand, as that of a literal does. */
const SELF_TYPED = /^(?:(?:call|new|member|binary)_expression|template_string|true|false|jsx_\w+)$/

/** Match picks a union's members by tag. It finds none in a type parameter, or in one type with several tags. */
function isUnion({ source }: Site, subject: SgNode, owner: SgNode): boolean {
  const variable = variableOf(source, subject)
  const type = annotationOf(variable)
  if (
    !variable ||
    isReassigned(source, variable) ||
    isLoose(source, subject) ||
    [owner, ...owner.ancestors()].some((above) => above.field("type_parameters"))
  )
    return false
  if (!type) return isSame(variable.scope, owner)
  const declaration = typeNamed(source, type)
  const shape = declaration ? (declaration.field("value") ?? declaration) : type
  return /^(?:union_type|type_query|type_identifier|nested_type_identifier|generic_type)$/.test(kindOf(shape))
}

/** A `Match` for a switch on a variable's tag in which every case returns. */
export function switchAsMatch(site: Site): Fix | Decline {
  const { node, source, api } = site
  const [subject, body, owner] = [taggedBy(node.field("value")), node.field("body"), ownerOf(node)]
  const arms = body ? armsOf(body) : undefined
  if (!body || !owner || !arms || arms.length > MAX_ARMS) return decline("not every case returns")
  if (!subject || kindOf(subject) !== "identifier" || node.field("value")?.text().includes("?."))
    return decline("it does not switch on a variable's tag")
  if (ownNodes(body, "yield_expression").length > 0) return decline("a case holds a yield")
  const reason = jumpsOut(body) ? "not every case returns" : cannotBeNested(source, node)
  if (reason !== undefined) return decline(reason)

  const declared = partsOf(owner.field("return_type"))[0]
  const hasDefault = arms.at(-1)?.tags.length === 0
  // With such a return type, the compiler has already checked that no case is missing.
  const isChecked =
    declared &&
    !/\b(?:void|undefined|unknown|any)\b/.test(declared.text()) &&
    isSame(node.parent(), owner.field("body")) &&
    !neighbour(node, "next")
  if (!hasDefault && !isChecked) return decline("it may not cover every tag")
  const results = ownNodes(body, "return_statement").map((statement) => partsOf(statement).map(unwrapped)[0])
  const isPlainType =
    declared &&
    kindOf(owner.field("return_type")) === "type_annotation" &&
    !isAsync(owner) &&
    !kindOf(owner).startsWith("generator")
  const keepsTypes =
    isUnion(site, subject, owner) &&
    (isPlainType || (!declared && results.every((result) => SELF_TYPED.test(kindOf(result)))))
  if (isTypeScript(source.file, source.text) && !keepsTypes) return decline("Match may infer other types")
  if (arms.some(({ statements }) => statements.some((statement) => kindOf(statement).endsWith("_declaration"))))
    return decline("its cases share a scope")

  const { eol, indent, semicolon } = styleOf(source)
  const [margin, name] = [indentAt(source, node), subject.text()]
  const inner = margin + indent
  const handlerOf = ({ clause, statements }: Arm): string => {
    const [first, last] = [statements[0] as SgNode, statements.at(-1) as SgNode]
    const value = statements.length === 1 && commentsIn(source, first).length === 0 ? returnedBy(first) : undefined
    const moved = (place: SgNode): string => reindented(source, place, indentAt(source, place), inner)
    const lines = reindented(
      source,
      { start: extentOf(first).start, end: extentOf(last).end },
      indentAt(source, first),
      inner + indent
    )
    const block =
      statements.length === 1 && kindOf(first) === "statement_block"
        ? moved(first)
        : `{${eol}${inner}${indent}${lines}${eol}${inner}}`
    const text = value
      ? value.text().startsWith("{") || kindOf(value) === "sequence_expression"
        ? `(${moved(value)})`
        : moved(value)
      : block
    return `(${isMentionedIn(source, name, clause) ? name : ""}) => ${text}`
  }
  let done = extentOf(body).start
  const steps = arms.map((arm) => {
    const comments = commentsIn(source, { start: done, end: extentOf(arm.statements[0] as SgNode).start })
    done = extentOf(arm.statements.at(-1) as SgNode).end
    const step =
      arm.tags.length > 0
        ? `${api("Match.tag")}(${arm.tags.join(", ")}, ${handlerOf(arm)})`
        : `${api("Match.orElse")}(${handlerOf(arm)})`
    return comments.map((comment) => textOf(source, comment) + eol + inner).join("") + step
  })
  const all = [
    ...(declared ? [`${api("Match.withReturnType")}<${textOf(source, declared)}>()`] : []),
    ...steps,
    ...(hasDefault ? [] : [api("Match.exhaustive")])
  ]
  return unsafe(
    replace(
      node,
      `return ${api("Match.value")}(${name}).pipe(${all.map((step) => eol + inner + step).join(",")}${styleOf(source).lastComma}${eol}${margin})${semicolon}`
    )
  )
}
