import { type FunctionNode, keyOf, type Node, type NodeOf, wrapped } from "../../syntax/ast.ts"
import { NOTHING, type Term, union, UNKNOWN } from "../term.ts"
import { lowerPattern } from "./declarations.ts"
import { lowerExpression } from "./expressions.ts"
import { lowerOverloads, lowerSignature, typeParamsOf } from "./functions.ts"
import type { Lowering } from "./lowering.ts"
import { annotationOf, lowerType, lowerTypeArguments } from "./types.ts"

type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">

export function lowerClass(lowering: Lowering, node: ClassNode): Term {
  const [members, statics]: [Record<string, Term>, Record<string, Term>] = [Object.create(null), Object.create(null)]
  const overloads = new Map<string, Array<FunctionNode>>()
  for (const element of node.body.body) {
    if (!("key" in element)) continue
    const [key, owner] = [keyOf(element.key, element.computed), element.static ? statics : members]
    if (key === undefined) continue
    if (!("kind" in element)) {
      const annotation = annotationOf(element)
      const term = annotation ? lowerType(lowering, annotation) : lowerExpression(lowering, element.value)
      owner[key] = element.optional ? union([term, NOTHING]) : term
    } else if (element.kind === "get") owner[key] = lowerSignature(lowering, element.value).returns
    else if (element.kind === "method") {
      const all = [...(overloads.get(`${element.static} ${key}`) ?? []), element.value]
      overloads.set(`${element.static} ${key}`, all)
      owner[key] = element.optional ? UNKNOWN : lowerOverloads(lowering, all)
    } else if (element.kind === "constructor") {
      for (const parameter of element.value.params) {
        if (parameter.type !== "TSParameterProperty") continue
        const name = parameter.parameter.type === "AssignmentPattern" ? parameter.parameter.left : parameter.parameter
        if (name.type === "Identifier") members[name.name] = lowerPattern(lowering, name)
      }
    }
  }
  return {
    op: "class",
    typeParams: typeParamsOf(node),
    base: node.superClass ? lowerExpression(lowering, node.superClass) : undefined,
    baseArgs: lowerTypeArguments(lowering, node.superTypeArguments),
    members,
    statics
  }
}

export function referToClass(lowering: Lowering, node: ClassNode): Term {
  return node.id
    ? lowering.reference(node.id.name, node)
    : lowering.declare(node, "class", () => lowerClass(lowering, node))
}

/** `Effect.gen(this, function* …)` and `{ self: this }` hand `this` on to the generator, as `.bind(this)` does. */
function inheritsThis(generator: Node): boolean {
  const { parent } = wrapped(generator)
  const call = parent?.type === "MemberExpression" ? parent.parent : parent
  const [first] = call?.type === "CallExpression" ? call.arguments : []
  const given =
    first?.type === "ObjectExpression" ? first.properties.map((one) => "value" in one && one.value) : [first]
  return given.some((value) => value && value.type === "ThisExpression")
}

export function lowerThis(lowering: Lowering, from: Node): Term {
  for (let node: Node = from; node.parent; node = node.parent) {
    if (node.parent.type === "ClassBody") {
      const owner = referToClass(lowering, node.parent.parent as ClassNode)
      const isStatic = node.type === "StaticBlock" || ("static" in node && node.static)
      return isStatic ? owner : { op: "new", callee: owner, args: [] }
    }
    if (node.type !== "FunctionExpression" && node.type !== "FunctionDeclaration") continue
    const [first] = node.params
    if (first?.type === "Identifier" && first.name === "this") return lowerType(lowering, annotationOf(first))
    if (node.parent.type !== "MethodDefinition" && !(node.generator && inheritsThis(node))) break
  }
  return UNKNOWN
}

/** `super` before a member of an instance. */
export function lowerSuper(lowering: Lowering, from: Node): Term {
  let member = from
  while (member.parent && member.parent.type !== "ClassBody") member = member.parent
  const base = (member.parent?.parent as ClassNode | undefined)?.superClass
  const isOfInstance = from.parent?.type === "MemberExpression" && "static" in member && !member.static
  return base && isOfInstance ? { op: "new", callee: lowerExpression(lowering, base), args: [] } : UNKNOWN
}
