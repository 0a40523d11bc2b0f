// One file's meaning. Each answer is worked out when it is first asked for, and "unknown" is always an answer.
import type { Extent } from "../core/edit.ts"
import type { EffectVersion } from "../core/finding.ts"
import { type Ast, keyOf, type Node, nodeAt } from "../syntax/ast.ts"
import { isPath, mayBeAlias } from "./aliases.ts"
import { apiTable } from "./api/table.ts"
import { type Load, loadsOf } from "./imports.ts"
import { partsOfLayer } from "./layers.ts"
import { expectedAt } from "./lower/context.ts"
import { lowerExpression } from "./lower/expressions.ts"
import { makeLowering } from "./lower/lowering.ts"
import { lowerType } from "./lower/types.ts"
import { type Dependency, recording } from "./modules/dependencies.ts"
import { type Barrels, type EffectName, makeNames, type Module, type Name } from "./names.ts"
import { makePlaces, type Places } from "./places.ts"
import type { Project } from "./project.ts"
import { type Binding, makeScopes, type Scopes } from "./scopes.ts"
import { resultOf } from "./values/calls.ts"
import { evaluate } from "./values/evaluate.ts"
import { type Kind, kindOf, kindsOf } from "./values/kinds.ts"
import { memberOf, successOf } from "./values/members.ts"
import { type Context, UNKNOWN, type Value } from "./values/value.ts"

export interface Model extends Ast, Scopes, Places {
  readonly file: string
  /** What is asked of it counts among the `dependencies`. */
  readonly project: Project
  readonly loads: ReadonlyArray<Load>
  /** The node at the extent of a tree-sitter node, or else the nearest around it. */
  readonly nodeAt: (extent: Extent) => Node
  /** What an identifier, or a chain of members, refers to. */
  readonly nameOf: (node: Node) => Name | undefined
  /** The same, where that is a part of Effect. A module that wraps one of Effect's counts as that module. */
  readonly effectNameOf: (node: Node) => EffectName | undefined
  /** That name with dots: "Effect.gen". */
  readonly apiOf: (node: Node) => string | undefined
  /** The file gets some part of Effect, from its packages or through the project's own modules. */
  readonly usesEffect: () => boolean

  /** The value of an expression or a function. */
  readonly valueOf: (node: Node) => Value
  /** Any value that has this type. */
  readonly valueOfType: (node: Node) => Value
  /** Any value of the type that the place of an expression calls for. */
  readonly expectedAt: (node: Node) => Value
  readonly kindOf: (value: Value) => Kind
  readonly kindsOf: (value: Value) => ReadonlyArray<Kind>
  readonly memberOf: (value: Value, key: string) => Value
  /** What calling it gives, and what `yield*` of it gives. */
  readonly resultOf: (value: Value) => Value
  readonly successOf: (value: Value) => Value

  /** The layers with a constructor that building this one runs. They can only be compared. */
  readonly partsOfLayer: (node: Node) => ReadonlySet<object>
  /** The model of another file of the same package. What it needs counts among this one's dependencies. */
  readonly modelOf: (file: string, text: string) => Model | undefined

  /** What the answers so far have needed of other files. */
  readonly dependencies: () => ReadonlyArray<Dependency>
}

export interface ModelOptions {
  readonly file: string
  readonly ast: Ast
  readonly project: Project
  readonly version: EffectVersion
  readonly barrels: Barrels
}

/** Real questions take a few hundred steps. Types that multiply at each level would take forever. */
const STEPS_PER_QUESTION = 50_000

/** The name that a chain of calls and members starts from. A `pipe` gives what its steps do, whatever it starts from. */
function rootOf(node: Node): Node | undefined {
  if (node.type === "CallExpression") return rootOf(node.callee)
  if (node.type !== "MemberExpression") return node.type === "Identifier" ? node : undefined
  return keyOf(node.property, node.computed) === "pipe" ? undefined : rootOf(node.object)
}

export function makeModel({ file, ast, version, barrels, ...options }: ModelOptions): Model {
  const scopes = makeScopes(ast)
  const lowering = makeLowering(ast, scopes)
  const dependencies = new Set<Dependency>()
  const project = recording(options.project, dependencies)
  const names = makeNames(project, barrels)
  const module: Module = {
    file,
    declaration: lowering.declaration,
    mayBeAlias: (id) => mayBeAlias(lowering.bindingOf(id))
  }
  const context: Context = { table: apiTable(version === "3" ? 3 : 4), names, known: new Map(), depth: 0, steps: 0 }
  const loads = loadsOf(ast)

  const question =
    <Args extends ReadonlyArray<unknown>, A>(answer: (context: Context, ...args: Args) => A) =>
    (...args: Args): A => {
      context.steps = STEPS_PER_QUESTION
      return answer(context, ...args)
    }

  const namesOfNodes = new Map<Node, Name | null>()
  function nameOf(node: Node): Name | undefined {
    let name = namesOfNodes.get(node)
    if (name === undefined) {
      name = (isPath(node) && names.nameOf(lowerExpression(lowering, node), module)) || null
      namesOfNodes.set(node, name)
    }
    return name ?? undefined
  }

  const asEffect = (name: Name | undefined): EffectName | undefined =>
    name?.kind === "module" ? names.wrappedBy(name.file) : name?.kind === "effect" ? name : undefined
  const effectNameOf = (node: Node): EffectName | undefined => asEffect(nameOf(node))
  const apiOf = (node: Node): string | undefined => effectNameOf(node)?.path.join(".")

  function importsEffect(binding: Binding): boolean {
    const name = binding.kind === "import" ? nameOf(binding.identifier) : undefined
    if (asEffect(name)) return true
    const members = name?.kind === "module" ? scopes.referencesTo(binding) : []
    return members.some(({ parent }) => parent && effectNameOf(parent))
  }
  let usesEffect: boolean | undefined

  const env = { context, module }
  /** Most calls start from something unknown. Their arguments then need not be lowered. */
  const valueOf = question((_, node: Node): Value => {
    const root = node.type === "CallExpression" ? rootOf(node) : undefined
    const start = root && evaluate(lowerExpression(lowering, root), env)
    const isUnknown = start && (start.is === "unknown" || (start.is === "name" && start.name.kind === "package"))
    return isUnknown ? UNKNOWN : evaluate(lowerExpression(lowering, node), env)
  })
  const givesEffect = (fn: Node): boolean => model.kindOf(model.resultOf(valueOf(fn))) === "Effect"

  function modelOf(other: string, text: string): Model | undefined {
    const tree = project.astOf(other, text)
    return tree && makeModel({ file: other, ast: tree, project, version, barrels })
  }

  const own: Omit<Model, keyof (Ast & Scopes & Places)> = {
    file,
    project,
    loads,
    nodeAt: (extent) => nodeAt(ast, extent),
    nameOf,
    effectNameOf,
    apiOf,
    usesEffect: () =>
      (usesEffect ??=
        loads.some(({ specifier }) => names.standsForEffect(file, specifier)) ||
        [...scopes.declaredIn(ast.program).values()].some(importsEffect)),
    valueOf,
    valueOfType: question((_, node: Node) => evaluate(lowerType(lowering, node), env)),
    expectedAt: question((_, node: Node) => evaluate(expectedAt(lowering, node), env)),
    kindOf: question(kindOf),
    kindsOf: question(kindsOf),
    memberOf: question(memberOf),
    resultOf: question(resultOf),
    successOf: question(successOf),
    partsOfLayer: (node) => partsOfLayer(names, lowerExpression(lowering, node), module),
    modelOf,
    dependencies: () => [...dependencies]
  }
  // Spreading them into one literal takes V8 ten times as long.
  const model: Model = Object.assign(own, ast, scopes, makePlaces({ scopes, apiOf, givesEffect }))
  return model
}
