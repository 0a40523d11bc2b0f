import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { isMentionedIn } from "../code/bindings.ts"
import { isInTry, usesReceiver } from "../code/closure.ts"
import { majorOf } from "../code/effect.ts"
import { perNode, textOf } from "../code/file.ts"
import { indentAt, startsLine } from "../code/layout.ts"
import { wordsOf } from "../code/names.ts"
import { kindOf, ownNodes, partsOf } from "../code/nodes.ts"
import { isUnbracedBody } from "../code/statements.ts"
import { styleOf } from "../code/style.ts"
import { type Decline, decline, type Fix, type Site, unsafe } from "../codemod.ts"
import { applyEdits, extent, insertBefore, replace } from "../edits.ts"
import { cannotBeFunction, type Flow, type Parts, targetOf, yieldsIn } from "./blocks.ts"
import { replaceTry } from "./replacement.ts"

/** How the `try` block can become a function, if the catch block ends by leaving the function or a loop. */
export function flowBeforeExit(source: Source, statement: SgNode, body: SgNode, handler: SgNode): Flow | undefined {
  const leaves = /^(?:return|continue|break)_statement$/.test(kindOf(partsOf(handler).at(-1)))
  if (!leaves || statement.field("finalizer") || isUnbracedBody(statement) || isInTry(statement)) return undefined
  if (nameFor(source, statement) === undefined) return undefined
  const target = targetOf(source, statement, body)
  const isStuck = ownNodes(body, "return_statement").length > 0 || (yieldsIn(body) && usesReceiver(body))
  if (isStuck || cannotBeFunction(source, body, target !== undefined) !== undefined) return undefined
  return target ? { lead: `${target.text()} = `, target } : { lead: "" }
}

/** A switch's cases share one scope. */
const triesIn = perNode((_, scope) =>
  (kindOf(scope) === "switch_body" ? partsOf(scope).flatMap(partsOf) : partsOf(scope)).flatMap((part) =>
    kindOf(part) === "try_statement" ? [part.id()] : []
  )
)

const NAMES = ["attempt", ...Array.from({ length: 20 }, (_, index) => `attempt${index + 2}`)]

/** A name that the file does not use, and that no other `try` of the same block picks. */
function nameFor(source: Source, statement: SgNode): string | undefined {
  const parent = statement.parent() as SgNode
  const tries = triesIn(source, kindOf(parent).startsWith("switch_") ? (parent.parent() as SgNode) : parent)
  return NAMES.filter((name) => !wordsOf(source).has(name))[tries.slice(0, NAMES.length).indexOf(statement.id())]
}

/** Keeps `outcome`, which is an Either or Effect 4's Result, and runs the catch block where it stands if that is a failure. */
export function branching(
  { node, source, api }: Site,
  { handler, parameter }: Parts,
  flow: Flow,
  outcome: string
): Fix | Decline {
  const name = nameFor(source, node) as string
  const first = handler.child(1) as SgNode
  const caught = handler.parent()?.field("parameter")
  if (
    caught &&
    ownNodes(handler, "assignment_expression").some((assignment) =>
      isMentionedIn(source, caught.text(), assignment.field("left") as SgNode)
    )
  ) {
    return decline("the catch block assigns to its variable")
  }
  const { eol, semicolon } = styleOf(source)
  const [isFailure, failure, success] =
    majorOf(source) === 3 ? ["Either.isLeft", "left", "right"] : ["Result.isFailure", "failure", "success"]
  const isApart = startsLine(source, first) && !/^[([`+\-/<]/.test(partsOf(handler)[0]?.text() ?? "")
  const gap = (isApart ? semicolon : ";") + (startsLine(source, first) ? eol + indentAt(source, first) : " ")
  const block =
    parameter === ""
      ? textOf(source, handler)
      : applyEdits(source.text, [insertBefore(first, `const ${parameter} = ${name}.${failure}${gap}`)], extent(handler))
  const newLine = eol + indentAt(source, node)
  const test = `const ${name} = ${outcome}${semicolon}${newLine}if (${api(isFailure)}(${name})) ${block}`
  return flow.lead === ""
    ? unsafe(replace(node, test))
    : replaceTry(source, node, flow, `${name}.${success}`, test + newLine)
}
