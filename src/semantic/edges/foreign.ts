// What belongs to a library other than Effect, or to the host.
import { keyOf, type Node, unwrapped, wrapped } from "../../syntax/ast.ts"
import { annotationOf } from "../lower/types.ts"
import type { Model } from "../model.ts"
import { isEffectPackage } from "../modules/packages.ts"
import type { Term } from "../term.ts"

const HOST =
  /^(?:set(?:Timeout|Interval|Immediate)|queueMicrotask|request\w+|process|Bun|Deno|document|navigator|chrome|browser|\w+(?:Stream|Observer))$/
const LISTENS = /^(?:on|once|addEventListener|addListener)$/

const MAX_STEPS = 30

/** The library, other than Effect, at whose import the chain of calls that makes a declaration starts. */
function libraryOfTerm({ project }: Model, start: Term | undefined, home: string): string | undefined {
  let [term, file] = [start, home]
  for (let steps = 0; term && steps < MAX_STEPS; steps++) {
    if (term.op === "call" || term.op === "new") term = term.callee
    else if (term.op === "member" || term.op === "await") term = term.of
    else if (term.op === "type") term = term.root
    else if (term.op === "local") term = project.summaryOf(file)?.declarations[term.id]
    else if (term.op !== "import" || isEffectPackage(term.specifier)) return undefined
    else {
      const target = project.resolve(file, term.specifier)
      if (target === undefined) return term.specifier.startsWith(".") ? undefined : term.specifier
      const link = project.linkOf(target, term.name)
      if (link?.to !== "declaration")
        return link?.to === "package" && !isEffectPackage(link.specifier) ? link.specifier : undefined
      ;[term, file] = [{ op: "local", id: link.id }, link.file]
    }
  }
  return undefined
}

/** The same for what a name, or a chain of members, refers to. */
export function libraryBehind(model: Model, node: Node): string | undefined {
  const name = model.nameOf(node)
  if (name?.kind !== "declaration") return name?.kind === "package" ? name.specifier : undefined
  return libraryOfTerm(model, name.module.declaration(name.id), name.module.file)
}

/** The name at which a chain of members and calls, or a type, starts. */
function rootOf(written: Node): Node {
  const node = unwrapped(written)
  if (node.type === "CallExpression" || node.type === "NewExpression") return rootOf(node.callee)
  if (node.type === "AwaitExpression") return rootOf(node.argument)
  if (node.type === "TSTypeReference") return rootOf(node.typeName)
  if (node.type === "TSIndexedAccessType") return rootOf(node.objectType)
  if (node.type === "TSQualifiedName") return rootOf(node.left)
  return node.type === "MemberExpression" ? rootOf(node.object) : node
}

/** Whether a value or a type comes from another library: one of its imports, or what is made from or declared as one. */
export function isForeign(model: Model, node: Node | null | undefined, steps = 0): boolean {
  const root = node && steps < MAX_STEPS ? rootOf(node) : undefined
  if (root?.type !== "Identifier") return false
  const binding = model.lookup(root.name, root)
  if (!binding) return HOST.test(root.name)
  if (binding.kind === "import") return libraryBehind(model, binding.identifier) !== undefined
  const [declaration] = binding.declarations
  const value = declaration?.type === "VariableDeclarator" ? declaration.init : undefined
  return isForeign(model, annotationOf(binding.identifier) ?? value, steps + 1)
}

/** Whether the type that a function's place calls for, itself or as a member of an object, is another library's. */
function hasForeignType(model: Model, node: Node): boolean {
  const outer = wrapped(node)
  const { parent } = outer
  if ("typeAnnotation" in outer && outer !== node && isForeign(model, outer.typeAnnotation)) return true
  if (parent?.type === "Property") return hasForeignType(model, parent.parent as Node)
  if (parent?.type === "VariableDeclarator") return isForeign(model, annotationOf(parent.id))
  if (parent?.type === "CallExpression" || parent?.type === "NewExpression")
    return parent.callee !== outer && isForeign(model, parent.callee)
  const owner = parent?.type === "MethodDefinition" ? parent.parent?.parent : undefined
  if (owner && "superClass" in owner) return isForeign(model, owner.superClass)
  const isReturned = parent?.type === "ReturnStatement" || parent?.type === "ArrowFunctionExpression"
  const maker = isReturned ? model.functionAround(outer) : undefined
  return maker !== undefined && "returnType" in maker && isForeign(model, maker.returnType?.typeAnnotation)
}

/** Whether a function is called by code that knows no Effect: a listener, or one handed to or typed by another library. */
export function isCalledFromOutside(model: Model, fn: Node): boolean {
  const listens = (callee: Node): boolean =>
    callee.type === "MemberExpression" && LISTENS.test(keyOf(callee.property, callee.computed) ?? "")
  return (
    model.callsGiven(fn).some(({ callee }) => listens(unwrapped(callee)) || isForeign(model, callee)) ||
    hasForeignType(model, fn)
  )
}
