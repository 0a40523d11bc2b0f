import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, kindOf } from "../../fix/code/nodes.ts"
import { calling, dual, nameCalled, renamed } from "../calls.ts"
import { isCalledWith, tagsComparedWith } from "../evidence.ts"
import { type Access, type Family, forAll, type Migration, type Rewrite } from "../rewrite.ts"
import { operand, removeItems } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"

/** A function of one cause, whether it is called here or passed on. */
const ofCause =
  (body: (cause: Piece) => Piece): Rewrite =>
  ({ args: [cause] }) =>
    cause ? body(operand(cause)) : js`(<E,>(cause: @Cause.Cause<E>) => ${body("cause")})`

const REASON_TAGS = /^(?:Fail|Die|Interrupt)$/

/** Whether the code looks at a cause as if it were its one reason, as Effect 3 let it. */
function isReadAsReason(file: Migration, cause: SgNode): boolean {
  if (file.typeOf(cause) === "Cause") return true
  if (/is\w+Type\b/.test(file.text) && isCalledWith(file, cause, /^Cause\.is(?:Fail|Die|Interrupt)Type$/)) return true
  return (
    /(?:^|\.)cause$/.test(cause.text()) &&
    file.typeOf(cause) === undefined &&
    tagsComparedWith(file, cause).some((tag) => REASON_TAGS.test(tag))
  )
}

function fieldOfReason({ file, owner, property }: Access): Piece | undefined {
  if (!/cause/i.test(file.text) || !(kindOf(owner) === "identifier" || /cause$/i.test(owner.text()))) return undefined
  return isReadAsReason(file, owner)
    ? js`${owner}.reasons[0]${property.text() === "_tag" ? "?." : "."}${property}`
    : undefined
}

const isReason = (tag: string): Rewrite => ofCause((cause) => js`(${cause}.reasons[0]?._tag === "${tag}")`)

export const causes: Family = {
  apis: {
    "Cause.failures": ofCause(
      (cause) => js`@Chunk.fromIterable(${cause}.reasons.filter(@Cause.isFailReason).map((reason) => reason.error))`
    ),
    "Cause.defects": ofCause(
      (cause) => js`@Chunk.fromIterable(${cause}.reasons.filter(@Cause.isDieReason).map((reason) => reason.defect))`
    ),
    "Cause.dieOption": ofCause((cause) => js`@Result.getSuccess(@Cause.findDefect(${cause}))`),
    "Cause.failureOrCause": ofCause((cause) => js`@Result.flip(@Cause.findError(${cause}))`),
    "Cause.isEmpty": ofCause((cause) => js`(${cause}.reasons.length === 0)`),
    "Cause.size": ofCause((cause) => js`${cause}.reasons.length`),
    "Cause.isFailType": isReason("Fail"),
    "Cause.isDieType": isReason("Die"),
    "Cause.isInterruptType": isReason("Interrupt"),
    "Cause.pretty": ({ file, args }) => removeItems(file, args.slice(1)),
    "Cause.RuntimeException": ({ file, node }) => file.replace(node, "Error"),
    "Cause.originalError": ({ args }) => args[0],
    "Exit.matchEffect": renamed("Exit.match"),
    "Exit.getOrElse": (use) => {
      const [exit, orElse] = dual(use, 2)
      return orElse && calling(api("Exit.match"), exit, js`{ onSuccess: (value) => value, onFailure: ${orElse} }`)
    },
    ...forAll<Rewrite>("Cause.interrupt Exit.interrupt", ({ file, args: [id] }) => {
      const isNone =
        id !== undefined && (file.apiAt(id)?.path[0] === "FiberId" || nameCalled(file, id)?.startsWith("FiberId."))
      if (isNone) file.replace(id, argumentsOf(id)[0] ?? "")
    })
  },
  properties: forAll("_tag error defect", fieldOfReason)
}
