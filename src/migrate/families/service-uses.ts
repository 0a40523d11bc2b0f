import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, isFunction, isSame, kindOf, nearest, ownNodes, partsOf } from "../../fix/code/nodes.ts"
import { bindingsOf } from "../../fix/imports/table.ts"
import { composed, nameAt, nameBehind, parameterFor } from "../calls.ts"
import type { Declaration } from "../meaning.ts"
import { definitionOf, localOriginOf, originOf, successesOf } from "../origins.ts"
import type { Family, Migration, Rewrite } from "../rewrite.ts"
import { localNodeOf } from "../spelling.ts"
import {
  accessOn,
  callOf,
  inside,
  propertiesOf,
  propertyIn,
  resultsOf,
  search,
  stringOf,
  typeArgumentsOf
} from "../syntax.ts"
import { js, list, type Piece } from "../template.ts"
import { isInert } from "../types.ts"
import { mentionsOf } from "../uses.ts"
import { isClass, isStatic, layerNameOf, makerIn, membersOf, takesArguments } from "./services.ts"

interface Service extends Declaration {
  readonly kind: "Effect.Service" | "Effect.Tag" | "Context.Tag"
  /** The call that the class extends. */
  readonly definition: SgNode
}

function serviceOf(declared: Declaration | undefined): Service | undefined {
  const definition = declared && isClass(declared.node) ? definitionOf(declared.node) : undefined
  const kind = declared && nameBehind(declared.module, definition)
  const isService = kind === "Effect.Service" || kind === "Effect.Tag" || kind === "Context.Tag"
  return declared && definition && isService ? { ...declared, kind, definition } : undefined
}

const optionsOf = ({ definition }: Service): SgNode | undefined => argumentsOf(definition)[1]

/** What the service has under a name: whether it is a function, and whether it is, or gives, anything but an effect. */
function memberOf(service: Service, name: string): { readonly isFunction: boolean; readonly isPlain: boolean } {
  const { module, definition } = service
  if (service.kind === "Effect.Tag") {
    const shape = partsOf(typeArgumentsOf(definition))[1]
    const declared = shape && module.declarationOf(shape)?.node
    const body = declared?.field("body") ?? declared?.field("value") ?? shape
    const member = partsOf(body).find((one) => one.field("name")?.text() === name)
    const type = partsOf(member?.field("type") ?? member?.field("return_type"))[0]
    const result = kindOf(type) === "function_type" ? type?.field("return_type") : type
    const isPlain =
      /^(?:predefined|literal|array|object|readonly)_type$/.test(kindOf(result)) ||
      /^(?:Readonly)?(?:Array|Map|Set|Record)</.test(result?.text() ?? "")
    return { isFunction: kindOf(type) === "function_type" || kindOf(member) === "method_signature", isPlain }
  }
  const maker = makerIn(optionsOf(service))
  const kind = maker?.key.text()
  const values = !maker
    ? []
    : kind === "succeed"
      ? [maker.value]
      : kind === "sync"
        ? resultsOf(maker.value)
        : successesOf(module, maker.value)
  const member = values
    .map((value) => propertiesOf(localOriginOf(module, value)).get(name)?.value)
    .find((one) => one !== undefined)
  if (!member) return { isFunction: false, isPlain: false }
  const origin = originOf(module, member)
  const isCallable =
    isFunction(origin.node) || /^Effect\.fn(?:Untraced)?$/.test(nameBehind(origin.module, origin.node) ?? "")
  return {
    isFunction: isCallable,
    isPlain: isInert(isCallable ? module.resultTypeOf(member) : module.typeOf(member))
  }
}

const OF_EVERY_TAG = /^(?:Service|Identifier|key|of|pipe|context|name|prototype|toString|toJSON)$/

/** Effect 3 gave the class a static for each member of the service. */
function accessor(file: Migration, service: Service, owner: SgNode, access: SgNode): void {
  const [name, call] = [propertyIn(access).text(), callOf(access)]
  const member = memberOf(service, name)
  const whole = call ?? access
  const local = parameterFor(file, whole, "service")
  const through = (rest: Piece): Piece =>
    js`${owner}.${member.isPlain ? "useSync" : "use"}((${local}) => ${local}.${name}${rest})`
  if (kindOf(access.parent()) === "type_query")
    return file.replace(access.parent() as SgNode, js`${owner}["Service"]["${name}"]`)
  if (!call && member.isFunction)
    return file.replace(access, js`((...args: Parameters<${owner}["Service"]["${name}"]>) => ${through("(...args)")})`)
  const rest = call ? js`${typeArgumentsOf(call)}(${inside(call)})` : ""
  // Neither can move into a function.
  if (call && ownNodes(call, "await_expression").length > 0)
    return file.todo(
      call,
      "changed",
      `A service has no accessors now. Await the arguments first, then write ${owner.text()}.use((service) => service.${name}(…)).`
    )
  if (call && ownNodes(call, "yield_expression").length > 0) {
    const direct = js`(yield* ${owner}).${name}${rest}`
    return file.replace(call, member.isPlain ? js`@Effect.succeed(${direct})` : direct)
  }
  file.replace(whole, through(rest))
}

function staticOf(file: Migration, service: Service, owner: SgNode, access: SgNode): void {
  const property = propertyIn(access)
  const name = property.text()
  if (
    OF_EVERY_TAG.test(name) ||
    membersOf(service.node).some((member) => isStatic(member) && member.field("name")?.text() === name)
  )
    return
  if (name === "Type") return file.replace(property, "Service")
  if (service.kind === "Context.Tag") return
  const [callback] = argumentsOf(callOf(access) ?? access)
  if (name === "use") {
    const type = callback && file.resultTypeOf(callback)
    if (isInert(type)) file.replace(property, "useSync")
    if (callback && type === "Promise")
      file.wrap(
        callback,
        composed(file, callback, (result) => js`@Effect.tryPromise(() => ${result})`, 1, true)
      )
    return
  }
  const maker = makerIn(optionsOf(service))
  if (maker && name === "Default") return file.replace(property, layerNameOf(service.node))
  if (maker && name === "make") return file.replace(property, "of")
  if (maker && name === "DefaultWithoutDependencies") {
    const call = takesArguments(service.module, maker) ? callOf(access) : undefined
    return file.replace(call ?? access, js`@Layer.effect(${owner}, ${owner}.make${call && js`(${inside(call)})`})`)
  }
  if (!maker || propertiesOf(optionsOf(service)).has("accessors")) accessor(file, service, owner, access)
}

/** The type parameters that hold a value, not a list of required services, by the name of the generic type. */
const HOLDS_VALUE: Readonly<Record<string, ReadonlyArray<number>>> = {
  ...Object.fromEntries(
    "Array Awaited DeepPartial Effect.Effect Omit Option.Option Partial Pick Promise Readonly ReadonlyArray Ref.Ref Required Stream.Stream"
      .split(" ")
      .map((name) => [name, [0]])
  ),
  Map: [1],
  Record: [1]
}

/** The class's name stood for both the service's value and the need for it. Only the second meaning is left. */
export function meansValue(file: Migration, type: SgNode): boolean {
  const parent = type.parent()
  if (!parent) return false
  if (/^(?:union|intersection|parenthesized)_type$/.test(kindOf(parent))) return meansValue(file, parent)
  if (kindOf(parent) !== "type_arguments")
    return /^(?:type_annotation|(?:lookup|array|function|tuple)_type|index_type_query|(?:as|satisfies)_expression)$/.test(
      kindOf(parent)
    )
  const generic = parent.parent()?.field("name")
  const name = generic ? (nameAt(file, generic) ?? generic.text()) : ""
  return (
    Object.hasOwn(HOLDS_VALUE, name) && (HOLDS_VALUE[name] ?? []).some((index) => isSame(partsOf(parent)[index], type))
  )
}

function migrateMention(file: Migration, service: Service, node: SgNode): void {
  const [access, parent] = [accessOn(node), node.parent()]
  if (isSame(service.node.field("name"), node)) return
  if (access && kindOf(access) === "member_expression") return staticOf(file, service, node, access)
  const lookup =
    kindOf(parent) === "type_query"
      ? nearest(node, (above) => !/^(?:type_query|parenthesized_type)$/.test(kindOf(above)))
      : parent
  const key = kindOf(lookup) === "lookup_type" ? partsOf(partsOf(lookup)[1])[0] : undefined
  if (key && stringOf(key) === "Type") return file.replace(key, js`"Service"`)
  if (service.kind !== "Effect.Service") return
  const call = callOf(node)
  if (call && kindOf(call) === "new_expression") file.replace(call, js`${node}.of(${inside(call)})`)
  else if (kindOf(node).endsWith("type_identifier") && meansValue(file, node)) file.wrap(node, js`${node}["Service"]`)
}

/** `const { find } = Effect.serviceFunctions(Users)` gets an object with an accessor for each name that it takes. */
const accessors: Rewrite = ({ call, args: [tag] }) => {
  const pattern = kindOf(call?.parent()) === "variable_declarator" ? call?.parent()?.field("name") : undefined
  const keys = [...propertiesOf(pattern ?? undefined).keys()]
  if (!tag || keys.length !== partsOf(pattern).length || keys.length === 0 || keys.some((key) => /\W/.test(key))) return
  const members = keys.map(
    (key) =>
      js`${key}: (...args: Parameters<(typeof ${tag})["Service"]["${key}"]>) => ${tag}.use((service) => service.${key}(...args))`
  )
  return js`{\n\t${list(members, js`,\n\t`)}\n}`
}

export const serviceUses: Family = {
  apis: { "Effect.serviceFunctions": accessors },
  file: (file) => {
    const imports = [...bindingsOf(file).values()].filter(({ node }) => !file.apiAt(localNodeOf(node)))
    const direct = imports.filter(({ node }) => serviceOf(file.declarationOf(localNodeOf(node))))
    const namespaces = imports.filter(({ node }) => file.isNamespace(localNodeOf(node)))
    const own = /\bclass\b/.test(file.text)
      ? search(file, "class_declaration", /(?:Service|Tag)/).filter((node) => serviceOf({ module: file, node }))
      : []
    const names = [...direct, ...namespaces]
      .map(({ local }) => local)
      .concat(own.map((node) => node.field("name")?.text() ?? ""))
    for (const name of mentionsOf(file, names)) {
      const node = file.declarationOf(name) ? name : (accessOn(name) ?? name)
      const service = serviceOf(file.declarationOf(node))
      if (service) migrateMention(file, service, node)
    }
    for (const declaration of own) {
      const service = serviceOf({ module: file, node: declaration }) as Service
      for (const member of membersOf(declaration).filter(isStatic))
        for (const self of member.findAll({ rule: { kind: "this" } }))
          if (isSame(nearest(self, isClass), declaration)) migrateMention(file, service, self)
    }
  }
}
