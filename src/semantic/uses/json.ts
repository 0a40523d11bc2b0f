// Where parsed JSON comes from, and whether anything checks it.
import { isFunction, type Node, unwrapped, wrapped } from "../../syntax/ast.ts"
import { pipeAround } from "../flow/steps.ts"
import { annotationOf } from "../lower/types.ts"
import type { Model } from "../model.ts"
import { callTaking, functionReturning, lastNameOf, usesOf } from "./flow.ts"

const CHECKS = /^(?:(?:safeP|p)arse(?:Async)?$|decode|validate|(?:is|assert)[A-Z])/
const TRANSFORMS = /^(?:Schema\.(?:transform|decodeTo)|SchemaGetter\.|SchemaTransformation\.)/

function isGivenToValidator(model: Model, use: Node): boolean {
  const call = callTaking(use)
  const callee = call?.callee.type === "CallExpression" ? call.callee.callee : call?.callee
  if (!callee || model.nameOf(callee)?.kind === "global") return false
  // A function that is just called `parse` may be anything.
  return CHECKS.test(lastNameOf(callee)) && (callee.type !== "Identifier" || !callee.name.startsWith("parse"))
}

/** Whether a validator of any library checks a value before all else, or the target schema of a transform does. */
export function isValidated(model: Model, value: Node): boolean {
  const [first] = usesOf(model, value)
  if (first && isGivenToValidator(model, first)) return true
  for (let around = value.parent; around; around = around.parent) {
    if (around.type === "CallExpression" && TRANSFORMS.test(model.apiOf(around.callee) ?? "")) return true
  }
  return false
}

const isUnknown = (type: Node | null | undefined): boolean => type?.type === "TSUnknownKeyword"

/** `unknown`, and arrays, records and objects of it: the compiler lets nothing be done with their parts unchecked. */
function claimsNothing(type: Node | null | undefined): boolean {
  if (type?.type === "TSArrayType") return claimsNothing(type.elementType)
  if (type?.type === "TSTypeReference") return claimsNothing(type.typeArguments?.params.at(-1))
  if (type?.type !== "TSTypeLiteral") return isUnknown(type)
  return type.members.every((member) => "typeAnnotation" in member && claimsNothing(annotationOf(member)))
}

/** The types that an expression is cast to, innermost first. */
function castsOf({ parent }: Node): Array<Node> {
  if (parent?.type === "ParenthesizedExpression") return castsOf(parent)
  return parent?.type === "TSAsExpression" ? [parent.typeAnnotation, ...castsOf(parent)] : []
}

function isCaught(node: Node): boolean {
  const { parent } = node
  if (!parent || isFunction(parent)) return false
  return (parent.type === "TryStatement" && parent.block === node && parent.handler !== null) || isCaught(parent)
}

/** Whether a `try` catches what a parse throws, and its result is never read, or held as `unknown` and never cast to a shape. */
export function staysUnknown(model: Model, value: Node): boolean {
  const { parent } = wrapped(value)
  const target =
    parent?.type === "VariableDeclarator"
      ? parent.id
      : parent?.type === "AssignmentExpression"
        ? parent.left
        : undefined
  const binding = target?.type === "Identifier" ? model.lookup(target.name, target) : undefined
  const isHeld = isUnknown(castsOf(value)[0] ?? (binding && annotationOf(binding.identifier)))
  const reads = binding ? model.referencesTo(binding) : []
  const isUnread = (use: Node): boolean =>
    use.parent?.type === "ExpressionStatement" || lastNameOf(callTaking(use)?.callee ?? use) === "stringify"
  return (
    isCaught(value) &&
    (isHeld ? [value, ...reads].flatMap(castsOf).every(claimsNothing) : usesOf(model, value).every(isUnread))
  )
}

const READS_FILE = /^(?:readFile\w*|readTextFile\w*|file)$/
const MAX_STEPS = 12

/** The `Effect.map(…)` whose function is, or gives, an expression. */
const stepHolding = (model: Model, node: Node): Node => callTaking(functionReturning(model, node) ?? node) ?? node

/** The call that read the file whose content an expression is, as text or parsed. */
export function readBehind(model: Model, written: Node | null | undefined, steps = 0): Node | undefined {
  const node = written && steps < MAX_STEPS ? unwrapped(written) : undefined
  const from = (source: Node | null | undefined): Node | undefined => readBehind(model, source, steps + 1)
  if (!node) return undefined
  if (isFunction(node)) return from(node.body)
  // A step of a pipe is given what the parts before it read.
  const pipe = steps === 0 ? pipeAround(model, stepHolding(model, node)) : undefined
  const piped = pipe?.parts.slice(0, pipe.at).map(from).find(Boolean)
  if (piped) return piped
  switch (node.type) {
    case "AwaitExpression":
    case "YieldExpression":
      return from(node.argument)
    case "MemberExpression":
      return from(node.object)
    case "CallExpression":
      return READS_FILE.test(lastNameOf(node.callee)) ? node : (from(node.arguments[0]) ?? from(node.callee))
    case "ObjectExpression":
      return node.properties
        .map((option) => (option.type === "Property" ? from(option.value) : undefined))
        .find(Boolean)
    case "VariableDeclaration":
      return from(node.declarations[0]?.init)
    case "Identifier": {
      const [declaration] = model.lookup(node.name, node)?.declarations ?? []
      return declaration?.type === "VariableDeclarator" ? from(declaration.init) : undefined
    }
    default:
      return undefined
  }
}

/** Whether a call names a file by the module's own place. Such a file ships with the code. */
export const readsBesideModule = ({ nodesOf }: Model, read: Node): boolean =>
  [...nodesOf("MetaProperty"), ...nodesOf("Identifier").filter(({ name }) => name === "__dirname")].some(
    ({ start }) => start > read.start && start < read.end
  )
