// What the code around an expression shows of its type, for when the model cannot tell.
import type { SgNode } from "@ast-grep/napi"
import { escapeRegex } from "../core/escape-regex.ts"
import { perFile } from "../fix/code/file.ts"
import { argumentsOf, isFunction, isSame, kindOf, nearest, partsOf } from "../fix/code/nodes.ts"
import { nameCalled } from "./calls.ts"
import type { Module } from "./meaning.ts"
import { accessOn, callAround, calleeOf, linksAfter, propertyIn, stringOf } from "./syntax.ts"

/** The strings that an expression is compared with: by `===`, by the cases of a `switch`, or by `expect(…).toBe`. */
export function comparandsOf(node: SgNode): Array<SgNode> {
  const parent = node.parent()
  const isString = (other: SgNode): boolean => stringOf(other) !== undefined
  if (kindOf(parent) === "binary_expression") return partsOf(parent).filter(isString)
  if (kindOf(parent?.parent()) === "switch_statement")
    return partsOf(parent?.parent()?.field("body"))
      .flatMap((branch) => branch.field("value") ?? [])
      .filter(isString)
  const call = callAround(node)
  if (!call) return []
  if (calleeOf(call)?.text() !== "expect")
    return /^assert\b|[eE]qual$/.test(calleeOf(call)?.text() ?? "") ? argumentsOf(call).filter(isString) : []
  const negated = accessOn(call)
  const [matcher] = linksAfter(negated && propertyIn(negated).text() === "not" ? negated : call)
  return matcher?.args.filter(isString) ?? []
}

const rootOf = (node: SgNode): SgNode => (kindOf(node) === "member_expression" ? rootOf(node.child(0) as SgNode) : node)

const repeatsByVariable = perFile(() => new Map<string, ReadonlyArray<SgNode>>())

/** The places that spell the same path from the same variable. */
function repeatsOf(module: Module, node: SgNode): ReadonlyArray<SgNode> {
  const [text, declared] = [node.text(), module.declarationOf(rootOf(node))]
  if (!/^[\w$?.]{1,100}$/.test(text) || !/^(?:identifier|member_expression)$/.test(kindOf(node))) return []
  const variable = declared?.module.file === module.file ? declared.node : node
  const [known, key] = [repeatsByVariable(module), `${variable.id()} ${text}`]
  if (!known.has(key)) {
    const scope = isFunction(variable) ? variable : (nearest(variable, isFunction) ?? module.parsed.root)
    const same = scope.findAll({ rule: { kind: kindOf(node), regex: `^${escapeRegex(text)}$` } })
    known.set(
      key,
      same.filter((other) => isSame(module.declarationOf(rootOf(other))?.node, declared?.node))
    )
  }
  return known.get(key) ?? []
}

/** The tags that the code compares `node._tag` with. */
export const tagsComparedWith = (module: Module, node: SgNode): Array<string> =>
  repeatsOf(module, node).flatMap((other) => {
    const access = accessOn(other)
    return access && propertyIn(access).text() === "_tag"
      ? comparandsOf(access).flatMap((tag) => stringOf(tag) ?? [])
      : []
  })

/** Whether the code hands the same expression to a part of Effect whose name matches. */
export const isCalledWith = (module: Module, node: SgNode, name: RegExp): boolean =>
  repeatsOf(module, node).some((other) => {
    const call = callAround(other)
    return call !== undefined && isSame(argumentsOf(call)[0], other) && name.test(nameCalled(module, call) ?? "")
  })
