import type { SgNode } from "@ast-grep/napi"
import { isMentionedIn } from "../code/bindings.ts"
import { alwaysExits } from "../code/closure.ts"
import { calledApi } from "../code/effect.ts"
import { commentsIn, perFile, textOf } from "../code/file.ts"
import { indentAt, reindented } from "../code/layout.ts"
import { argumentsOf, isSame, kindOf, ownerOf, partsOf, unwrapped } from "../code/nodes.ts"
import { parametersOf, resultOf, returnedBy, soleStatement } from "../code/values.ts"
import { type Fix, type Site, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import type { TagTest } from "./guard.ts"

const catchesErrors = perFile(({ text }) => text.includes("catch"))

/** What a handler does when its test holds and when it does not, if it does nothing else. */
function branchesOf(handler: SgNode, test: SgNode): ReadonlyArray<SgNode | null | undefined> {
  const [first, second, third] =
    kindOf(handler.field("body")) === "statement_block" ? partsOf(handler.field("body")) : []
  const choice = resultOf(handler) ?? first
  const condition = choice?.field("condition")
  if (!choice || !condition || !isSame(unwrapped(condition), test) || third) return []
  if (kindOf(choice) === "ternary_expression") return [choice.field("consequence"), choice.field("alternative")]
  const [otherwise] = partsOf(choice.field("alternative"))
  if (kindOf(choice) !== "if_statement" || (otherwise && second)) return []
  return [choice.field("consequence"), otherwise ?? second].map((branch) =>
    alwaysExits(branch) ? (returnedBy(branch) ?? branch) : undefined
  )
}

/** `catchTag` for a `catchIf` that tests one tag, or a catch-all that handles one and fails again with the rest. */
export function asCatchTag(
  { source, api }: Site,
  { node, subject, tag, isNegated, isOptional }: TagTest
): Fix | undefined {
  const handler = catchesErrors(source) ? ownerOf(node) : undefined
  const call = kindOf(handler) === "arrow_function" ? handler?.parent()?.parent() : undefined
  const [name, callee] = [calledApi(source, call) ?? "", call?.field("function")]
  if (
    !handler ||
    !call ||
    !callee ||
    kindOf(tag) !== "string" ||
    isOptional ||
    !/^Effect\.catch(?:All|If)?$/.test(name)
  )
    return undefined
  const error = subject.text()
  const isPlain =
    parametersOf(handler)
      .map((parameter) => parameter.text())
      .join() === error && !handler.field("return_type")
  if (!isPlain || commentsIn(source, handler).length > 0) return undefined
  const renamed = (): ReturnType<typeof replace> => replace(callee, api("Effect.catchTag"))
  const key = textOf(source, tag as SgNode)

  if (name === "Effect.catchIf") {
    const isTest = !isNegated && isSame(resultOf(handler), node) && isSame(argumentsOf(call).at(-2), handler)
    return isTest ? unsafe(renamed(), replace(handler, key)) : undefined
  }
  const branches = branchesOf(handler, node)
  const [handled, rest] = isNegated ? branches.toReversed() : branches
  const failsAgain = rest && calledApi(source, rest) === "Effect.fail" && argumentsOf(rest)[0]?.text() === error
  if (!handled || !failsAgain || (kindOf(handled).endsWith("_statement") && soleStatement(handled))) return undefined
  const body = reindented(source, handled, indentAt(source, handled), indentAt(source, handler))
  return unsafe(
    renamed(),
    replace(handler, `${key}, (${isMentionedIn(source, error, handled) ? error : ""}) => ${body}`)
  )
}
