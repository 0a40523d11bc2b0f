// Turns TypeScript's declarations into terms.
import type * as Ast from "oxc-parser"
import type { Signature, Term, TypeDeclaration } from "../../../src/semantic/term.ts"
import * as T from "./algebra.ts"
import type { Declarations, Declared, Entity, Scope } from "./declarations.ts"

interface Context {
  readonly scope: Scope
  /** The type parameters in scope, with `infer` variables and `this`. */
  readonly params: ReadonlyMap<string, Term>
  /** Within a parameter's type. What a callback is given is worth keeping, since its own code uses it. */
  readonly inParameter?: boolean
}

interface Callable {
  readonly typeParameters?: Ast.TSTypeParameterDeclaration | null
  readonly params: ReadonlyArray<Ast.ParamPattern>
  readonly returnType?: Ast.TSTypeAnnotation | null
}

const LISTS = new Set(["Array", "ReadonlyArray", "Iterable"])
const PROMISES = new Set(["Promise", "PromiseLike"])
const TRANSPARENT = new Set(["Readonly", "NoInfer", "Types.NoInfer"])
/** Their arguments are the shapes of services, however long. */
const KEEPS_ARGUMENTS = /^(Context\.|Effect\.Effect$|Array$)/
const PRIMITIVES = /^TS(String|Number|Boolean|BigInt|Symbol)Keyword$|^TS(Template)?LiteralType$/

function dotted(node: Ast.Node | null | undefined): Array<string> {
  if (node?.type === "Identifier") return [node.name]
  if (node?.type === "TSQualifiedName") return [...dotted(node.left), node.right.name]
  return node?.type === "MemberExpression" ? [...dotted(node.object), ...dotted(node.property)] : []
}

const typeParamsOf = (node: object): ReadonlyArray<Ast.TSTypeParameter> =>
  (node as Partial<Callable>).typeParameters?.params ?? []

const binding = (context: Context, params: Iterable<readonly [string, Term]>): Context => ({
  ...context,
  params: new Map([...context.params, ...params])
})

const param = (name: string): Term => ({ op: "param", name })

function inferred(node: unknown): Array<Ast.TSTypeParameter> {
  if (typeof node !== "object" || node === null) return []
  const { type, typeParameter } = node as Partial<Ast.TSInferType>
  return type === "TSInferType" && typeParameter ? [typeParameter] : Object.values(node).flatMap(inferred)
}

export class Translator {
  private readonly declarations: Declarations
  private readonly nameOf: (entity: Entity) => string
  private readonly types = new Map<Entity, TypeDeclaration | undefined>()
  private readonly values = new Map<Entity, Term>()
  /** Every type that a term has named so far. */
  readonly mentioned = new Map<string, Entity>()

  constructor(declarations: Declarations, nameOf: (entity: Entity) => string) {
    this.declarations = declarations
    this.nameOf = nameOf
  }

  /** Undefined while the type is being translated, which cuts cycles. */
  typeOf(entity: Entity): TypeDeclaration | undefined {
    if (this.types.has(entity)) return this.types.get(entity)
    this.types.set(entity, undefined)
    const typeParams = typeParamsOf(entity.types[0]?.node ?? {}).map(({ name }) => name.name)
    const self = this.reference(entity, typeParams.map(param))
    const params = new Map([["this", self], ...typeParams.map((name) => [name, param(name)] as const)])
    const is = T.intersection(entity.types.map(({ node, scope }) => this.declaredType(node, { scope, params })))
    this.types.set(entity, { typeParams, is })
    return { typeParams, is }
  }

  valueOf(entity: Entity): Term {
    const known = this.values.get(entity)
    if (known) return known
    this.values.set(entity, T.UNKNOWN)
    const overloads: Array<Signature> = []
    const parts = entity.values.map(({ node, scope }) => {
      const context: Context = { scope, params: new Map() }
      if (node.type === "ClassDeclaration") return this.classValue(node, entity, context)
      if (node.type === "TSDeclareFunction") overloads.push(this.signature(node, context))
      if (node.type !== "VariableDeclarator") return T.UNKNOWN
      return node.init ? T.PRIMITIVE : this.annotated(node.id.typeAnnotation, context)
    })
    const value = T.intersection([T.callable(overloads), ...parts])
    this.values.set(entity, value)
    return value
  }

  private declaredType(node: Declared["node"], context: Context): Term {
    if (node.type === "TSTypeAliasDeclaration") return this.term(node.typeAnnotation, context)
    if (node.type === "TSInterfaceDeclaration") {
      const bases = node.extends.map((base) => this.typeReference(dotted(base.expression), base.typeArguments, context))
      return T.intersection([this.members(node.body.body, context), ...bases])
    }
    if (node.type !== "ClassDeclaration") return T.UNKNOWN
    const own = node.body.body.filter((member) => !("static" in member && member.static))
    const inherited = this.baseConstructor(node, context)
    const args = this.terms(node.superTypeArguments?.params, context)
    const base = inherited && T.instantiate({ typeParams: inherited.typeParams, is: inherited.returns }, args)
    return T.intersection([this.members(own, context), base ?? T.UNKNOWN])
  }

  private baseValue(node: Ast.Class, context: Context): Term {
    const base = this.declarations.resolve(dotted(node.superClass), context.scope, "value")
    return base ? this.valueOf(base) : T.UNKNOWN
  }

  private baseConstructor(node: Ast.Class, context: Context): Signature | undefined {
    return this.find(this.baseValue(node, context), (part) => (part.op === "function" ? part.signatures[0] : undefined))
  }

  private classValue(node: Ast.Class, entity: Entity, outer: Context): Term {
    const typeParams = typeParamsOf(node).map(({ name }) => name.name)
    const context = binding(
      outer,
      typeParams.map((name) => [name, param(name)])
    )
    const own = node.body.body.flatMap((member) =>
      member.type === "MethodDefinition" && member.kind === "constructor" ? [this.signature(member.value, context)] : []
    )
    const returns = this.reference(entity, typeParams.map(param))
    const constructors = own.length > 0 ? own : [{ params: [T.UNKNOWN], required: 0, rest: true }]
    const statics = node.body.body.filter((member) => "static" in member && member.static)
    const base = this.baseValue(node, context)
    return T.intersection([
      T.callable(constructors.map((signature) => ({ ...signature, typeParams, returns }))),
      this.members(statics, outer),
      base.op === "function" ? T.UNKNOWN : base
    ])
  }

  /** The first answer among a type's own parts and those of what it extends. */
  private find<A>(term: Term, pick: (part: Term) => A | undefined, depth = 0): A | undefined {
    if (depth > 12) return undefined
    if (term.op === "named") return this.find(this.expand(term), pick, depth + 1)
    if (term.op !== "intersection") return pick(term)
    return term.of.map((part) => this.find(part, pick, depth + 1)).find((found) => found !== undefined)
  }

  private expand({ name, args }: Extract<Term, { op: "named" }>): Term {
    const entity = this.mentioned.get(name)
    const declaration = entity && this.typeOf(entity)
    return declaration ? T.instantiate(declaration, args) : T.UNKNOWN
  }

  private withoutAliases(term: Term, depth = 0): Term {
    if (term.op !== "named" || depth > 8) return term
    const isAlias = this.mentioned.get(term.name)?.types[0]?.node.type === "TSTypeAliasDeclaration"
    return isAlias ? this.withoutAliases(this.expand(term), depth + 1) : term
  }

  private member(owner: Term, name: string): Term {
    const own = (part: Term): Term | undefined =>
      part.op === "object" && Object.hasOwn(part.members, name) ? part.members[name] : undefined
    return this.find(owner, own) ?? T.UNKNOWN
  }

  private members(nodes: ReadonlyArray<Ast.TSSignature | Ast.ClassElement>, context: Context): Term {
    const calls: Array<Signature> = []
    const members = new Map<string, Term>()
    for (const node of nodes) {
      if (node.type === "TSCallSignatureDeclaration" || node.type === "TSConstructSignatureDeclaration") {
        calls.push(this.signature(node, context))
      }
      if (!("key" in node) || node.computed || node.key.type !== "Identifier") continue
      if (node.accessibility === "private") continue
      const { name } = node.key
      let term: Term
      if ("kind" in node) {
        if (node.kind === "constructor" || node.kind === "set") continue
        const signature = this.signature("value" in node ? node.value : node, context)
        const earlier = members.get(name)
        const overloads = earlier?.op === "function" ? earlier.signatures : []
        term = node.kind === "get" ? signature.returns : T.callable([...overloads, signature])
      } else term = this.annotated(node.typeAnnotation, context)
      members.set(name, node.optional ? T.union([term, T.NOTHING]) : term)
    }
    return T.intersection([T.callable(calls), T.object(members)])
  }

  /**
   * Effect 4 writes some dual functions as `<Arg>(effectOrOptions?: Arg) => [Arg] extends [Effect<infer A>] ? … : …`.
   * Such a signature becomes the two overloads that it stands for.
   */
  private overloads(node: Callable, outer: Context): Array<Signature> {
    const whole = this.signature(node, outer)
    const [first, ...others] = whole.params
    const result = node.returnType?.typeAnnotation
    if (result?.type !== "TSConditionalType" || first?.op !== "param") return [whole]
    const bare = (type: Ast.TSType): Ast.TSType =>
      type.type === "TSTupleType" ? (type.elementTypes[0] as Ast.TSType) : type
    const typeParams = [...whole.typeParams, ...inferred(result.extendsType).map(({ name }) => name.name)]
    const context = binding(
      outer,
      typeParams.map((name) => [name, param(name)])
    )
    const [checked, effect] = [this.term(bare(result.checkType), context), this.term(bare(result.extendsType), context)]
    const isDual =
      checked.op === "param" && checked.name === first.name && effect.op === "named" && effect.name === "Effect.Effect"
    if (!isDual) return [whole]
    return [
      {
        ...whole,
        typeParams,
        params: [effect, ...others],
        required: Math.max(whole.required, 1),
        returns: this.term(result.trueType, context)
      },
      { ...whole, params: [first], returns: this.term(result.falseType, context) }
    ]
  }

  private signature(node: Callable, outer: Context): Signature {
    const declared = typeParamsOf(node).map(({ name }) => name.name)
    const context = binding(
      outer,
      declared.map((name) => [name, param(name)])
    )
    const written = node.params.filter((one) => !(one.type === "Identifier" && one.name === "this"))
    const params = written.map((one) => {
      const annotation = "typeAnnotation" in one ? one.typeAnnotation : undefined
      const whole = this.annotated(annotation, { ...context, inParameter: true })
      const list = one.type === "RestElement" ? this.withoutAliases(whole) : undefined
      const term = !list ? whole : list.op === "named" && list.name === "Array" ? (list.args[0] as Term) : T.UNKNOWN
      const isGiven = outer.inParameter && term.op === "named"
      return isGiven || term.op === "function" || T.mentionsParam(term) ? term : T.UNKNOWN
    })
    return {
      typeParams: declared,
      params,
      required: written.filter((one) => one.type !== "RestElement" && !("optional" in one && one.optional)).length,
      rest: written.at(-1)?.type === "RestElement",
      returns: this.annotated(node.returnType, context)
    }
  }

  private reference(entity: Entity, given: ReadonlyArray<Term>): Term {
    const name = this.nameOf(entity)
    if (TRANSPARENT.has(name)) return given[0] ?? T.UNKNOWN
    this.mentioned.set(name, entity)
    const [{ node, scope }] = entity.types as [Declared]
    const params = new Map<string, Term>()
    for (const [index, { name, default: fallback }] of typeParamsOf(node).entries()) {
      params.set(name.name, given[index] ?? (fallback ? this.term(fallback, { scope, params }) : T.UNKNOWN))
    }
    const args = [...params.values()]
    return T.named(name, KEEPS_ARGUMENTS.test(name) ? args : args.map(T.abridged))
  }

  private typeReference(
    names: ReadonlyArray<string>,
    written: Ast.TSTypeParameterInstantiation | null | undefined,
    context: Context,
    module?: Scope
  ): Term {
    const name = names.join(".")
    const bound = module ? undefined : context.params.get(name)
    if (bound) return bound
    const args = this.terms(written?.params, context)
    const entity = this.declarations.resolve(names, module ?? context.scope, "type", module !== undefined)
    if (entity) return this.reference(entity, args)
    const [global, first = T.UNKNOWN] = [name.replace(/^globalThis\./, ""), args[0]]
    if (LISTS.has(global)) return T.named("Array", [first])
    if (PROMISES.has(global)) return T.named("Promise", [first])
    return TRANSPARENT.has(global) ? first : T.UNKNOWN
  }

  private conditional(node: Ast.TSConditionalType, context: Context): Term {
    // `X extends infer Y ? … : never` only gives X a name.
    const known = node.extendsType.type === "TSInferType" ? this.term(node.checkType, context) : T.UNKNOWN
    const inner = binding(
      context,
      inferred(node.extendsType).map(({ name }) => [name.name, known])
    )
    const branches = [this.term(node.trueType, inner), this.term(node.falseType, context)]
    // `A extends B ? A : never` filters A, and so is not A.
    if (node.extendsType.type !== "TSInferType" && branches.some(({ op }) => op === "param")) return T.UNKNOWN
    const direct = T.common(branches)
    return direct.op === "unknown" ? T.common(branches.map((branch) => this.withoutAliases(branch))) : direct
  }

  /** Only `{ [K in keyof A]: A[K] }` is known: it is A. */
  private mapped({ constraint, typeAnnotation, nameType, optional, key }: Ast.TSMappedType, context: Context): Term {
    if (constraint.type !== "TSTypeOperator" || typeAnnotation?.type !== "TSIndexedAccessType") return T.UNKNOWN
    const nameOf = (node: Ast.TSType): string => (node.type === "TSTypeReference" ? dotted(node.typeName).join() : "")
    const source = nameOf(constraint.typeAnnotation)
    const copies = source === nameOf(typeAnnotation.objectType) && key.name === nameOf(typeAnnotation.indexType)
    return (copies && !nameType && !optional && context.params.get(source)) || T.UNKNOWN
  }

  private annotated(node: Ast.TSTypeAnnotation | null | undefined, context: Context): Term {
    return node ? this.term(node.typeAnnotation, context) : T.UNKNOWN
  }

  private terms(nodes: ReadonlyArray<Ast.TSType> | undefined, context: Context): Array<Term> {
    return (nodes ?? []).map((node) => this.term(node, context))
  }

  private element(node: Ast.TSTupleElement, context: Context): Term {
    if (node.type === "TSNamedTupleMember") return this.element(node.elementType, context)
    if (node.type === "TSOptionalType") return T.union([this.term(node.typeAnnotation, context), T.NOTHING])
    if (node.type !== "TSRestType") return this.term(node, context)
    const list = this.element(node.typeAnnotation, context)
    return list.op === "named" && list.name === "Array" ? (list.args[0] as Term) : T.UNKNOWN
  }

  private term(node: Ast.TSType, context: Context): Term {
    switch (node.type) {
      case "TSVoidKeyword":
      case "TSUndefinedKeyword":
      case "TSNullKeyword":
        return T.NOTHING
      case "TSNeverKeyword":
        return T.NEVER
      case "TSTypePredicate":
        return node.asserts ? T.NOTHING : T.PRIMITIVE
      case "TSInferType":
        return context.params.get(node.typeParameter.name.name) ?? T.UNKNOWN
      case "TSThisType":
        return context.params.get("this") ?? T.UNKNOWN
      case "TSParenthesizedType":
        return this.term(node.typeAnnotation, context)
      case "TSTypeOperator":
        return node.operator === "readonly" ? this.term(node.typeAnnotation, context) : T.PRIMITIVE
      case "TSArrayType":
        return T.named("Array", [this.term(node.elementType, context)])
      case "TSTupleType":
        return T.named("Array", [T.union(node.elementTypes.map((element) => this.element(element, context)))])
      case "TSUnionType":
        return T.union(this.terms(node.types, context))
      case "TSIntersectionType":
        return T.intersection(this.terms(node.types, context))
      case "TSFunctionType":
      case "TSConstructorType":
        return T.callable(this.overloads(node, context))
      case "TSTypeLiteral":
        return this.members(node.members, context)
      case "TSTypeReference":
        return this.typeReference(dotted(node.typeName), node.typeArguments, context)
      case "TSImportType": {
        const module = this.declarations.imported(node.source.value, context.scope)
        return module ? this.typeReference(dotted(node.qualifier), node.typeArguments, context, module) : T.UNKNOWN
      }
      case "TSTypeQuery": {
        const entity = this.declarations.resolve(dotted(node.exprName), context.scope, "value")
        return entity ? this.valueOf(entity) : T.UNKNOWN
      }
      case "TSIndexedAccessType": {
        const key = node.indexType.type === "TSLiteralType" ? node.indexType.literal : undefined
        if (key?.type !== "Literal" || node.objectType.type === "TSThisType") return T.UNKNOWN
        return this.member(this.term(node.objectType, context), String(key.value))
      }
      case "TSConditionalType":
        return this.conditional(node, context)
      case "TSMappedType":
        return this.mapped(node, context)
      default:
        return PRIMITIVES.test(node.type) ? T.PRIMITIVE : T.UNKNOWN
    }
  }
}
