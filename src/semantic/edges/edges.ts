// Whether code is Effect's business, or that of callers without Effect.
import { type FunctionNode, isFunction, type Node, unwrapped, wrapped } from "../../syntax/ast.ts"
import type { Model } from "../model.ts"
import { isCalledFromOutside } from "./foreign.ts"

/** The modules that only compute with values. Nothing in them runs, fails or logs. */
const DATA_MODULE =
  /^(?:Array|Big\w+|Boolean|Brand|Cause|Chunk|Cron|Data|DateTime|Duration|Either|Encoding|Equal|Equivalence|Exit|Function|Hash\w*|Inspectable|Iterable|JSONSchema|JsonSchema|List|Match|Mutable\w+|Number|Option|Order|Ordering|ParseResult|Pipeable|Predicate|Record|Redacted|RegExp|Result|Schema\w*|Sorted\w+|String|Struct|Tuple|Types|absurd|flow|identity|pipe)$/

const runsEffects = (model: Model, node: Node): boolean => {
  const [module] = model.effectNameOf(node)?.path ?? []
  return module !== undefined && !DATA_MODULE.test(module)
}

/** Whether a file takes something from Effect, but only types and data modules. */
export function usesOnlyData(model: Model): boolean {
  const runs = [...model.declaredIn(model.program).values()].some((binding) => {
    const [declaration] = binding.declarations
    const isType = [declaration, declaration?.parent].some(
      (node) => node && "importKind" in node && node.importKind === "type"
    )
    if (isType || (binding.kind !== "import" && binding.kind !== "const")) return false
    if (runsEffects(model, binding.identifier)) return true
    const name = model.nameOf(binding.identifier)
    const isWhole = name?.kind === "module" || (name?.kind === "effect" && name.path.length === 0)
    return isWhole && model.referencesTo(binding).some(({ parent }) => parent && runsEffects(model, parent))
  })
  return !runs && model.usesEffect()
}

function functionsAround(node: Node): Array<FunctionNode> {
  const functions: Array<FunctionNode> = []
  for (let around = node.parent; around; around = around.parent) if (isFunction(around)) functions.push(around)
  return functions
}

/** Whether Effect calls a function: a generator, a wrapper's thunk, or the callback of a combinator. */
export const isRunByEffect = (model: Model, fn: Node): boolean =>
  model.runnerOf(fn) !== undefined || model.callsGiven(fn).some(({ callee }) => runsEffects(model, callee))

export const isInEffect = (model: Model, node: Node): boolean =>
  functionsAround(node).some((fn) => isRunByEffect(model, fn))

export function nameOf(fn: FunctionNode): (Node & { readonly name: string }) | undefined {
  const { parent } = wrapped(fn)
  const id = parent?.type === "VariableDeclarator" ? parent.id : fn.id
  return id?.type === "Identifier" ? id : undefined
}

const givesEffect = (model: Model, fn: Node): boolean => model.kindOf(model.resultOf(model.valueOf(fn))) === "Effect"

const givesPromise = (fn: FunctionNode): boolean => {
  const type = fn.returnType?.typeAnnotation
  const name = type?.type === "TSTypeReference" && type.typeName.type === "Identifier" ? type.typeName.name : ""
  return fn.async || /^Promise(?:Like)?$/.test(name)
}

/** A helper that only the Effect code of its own file calls is offered to nobody else. */
function isPrivateToEffects(model: Model, fn: FunctionNode): boolean {
  const id = nameOf(fn)
  const declaration = fn.type === "FunctionDeclaration" ? fn : id?.parent?.parent
  const binding =
    id && !declaration?.parent?.type.startsWith("Export") ? model.lookup(id.name, declaration as Node) : undefined
  const uses = binding ? model.referencesTo(binding) : []
  return uses.length > 0 && uses.every((use) => isInEffect(model, use))
}

const isHook = (model: Model, fn: FunctionNode): boolean =>
  /^use[A-Z]/.test(nameOf(fn)?.name ?? "") &&
  (/[\\/]hooks[\\/]/.test(model.file) ||
    model.loads.some(({ specifier }) => /(?:^|[/-])(?:p?react|solid|vue)(?:$|[/-])/.test(specifier)))

/** The branch that fills a module's own `let` on first use runs once, before any Effect needs it. */
function fillsModuleVariable(model: Model, node: Node): boolean {
  const variableOf = (target: Node): unknown => {
    const binding = target.type === "Identifier" ? model.lookup(target.name, target) : undefined
    return binding?.scope === model.program && binding.kind !== "const" ? binding : undefined
  }
  const { parent } = node
  if (parent?.type === "AssignmentExpression")
    return /^(?:\?\?|\|\|)=$/.test(parent.operator) && !!variableOf(parent.left)
  if (parent?.type !== "IfStatement" || parent.consequent !== node) return false
  const test = unwrapped(parent.test)
  const tested =
    test.type === "UnaryExpression" ? test.argument : test.type === "BinaryExpression" ? test.left : undefined
  const variable = tested && variableOf(tested)
  return (node.type === "BlockStatement" ? node.body : [node]).some(
    (statement) =>
      variable !== undefined &&
      statement.type === "ExpressionStatement" &&
      statement.expression.type === "AssignmentExpression" &&
      variableOf(statement.expression.left) === variable
  )
}

/** Whether a node lies outside every Effect, in code that a framework, a library or a caller of promises runs. */
export function isAtEdge(model: Model, node: Node): boolean {
  if (isInEffect(model, node)) return false
  for (let around: Node | null | undefined = node; around; around = around.parent) {
    if (fillsModuleVariable(model, around)) return true
    if (around.type === "AwaitExpression" && !model.functionAround(around)) return true
    if (around === node || !isFunction(around)) continue
    if (givesPromise(around) && !isPrivateToEffects(model, around)) return true
    if (givesEffect(model, around)) return false
    if (isHook(model, around) || isCalledFromOutside(model, around)) return true
  }
  return false
}

/** Whether all that a `try` does is call a callback: a parameter, or each of a list in turn. */
function onlyCallsBack(model: Model, statement: Node): boolean {
  const [only, other] = statement.type === "TryStatement" ? statement.block.body : []
  const call = only?.type === "ExpressionStatement" && !other ? unwrapped(only.expression) : undefined
  const callee = call?.type === "CallExpression" ? unwrapped(call.callee) : undefined
  const binding = callee?.type === "Identifier" ? model.lookup(callee.name, callee) : undefined
  return binding?.kind === "parameter" || binding?.scope.type === "ForOfStatement"
}

/** Whether a `try` guards promises, keeps a callback's exception from its caller, or is all of a function that other code calls. */
export function shieldsCaller(model: Model, statement: Node): boolean {
  const fn = model.functionAround(statement)
  if (!fn || !isFunction(fn) || model.runnerOf(fn) !== undefined) return false
  const isWhole = statement.parent === fn.body && fn.body?.type === "BlockStatement" && fn.body.body.length === 1
  return fn.async || onlyCallsBack(model, statement) || (isWhole && isCalledFromOutside(model, fn))
}

/** Whether a node is in a method outside every Effect. That is how an interface for callers without Effect is implemented. */
export function isInFacade(model: Model, node: Node): boolean {
  const fn = model.functionAround(node)
  const isMethod = fn !== undefined && /^(?:Property|PropertyDefinition|MethodDefinition)$/.test(fn.parent?.type ?? "")
  return isMethod && !isInEffect(model, node) && !givesEffect(model, fn)
}
