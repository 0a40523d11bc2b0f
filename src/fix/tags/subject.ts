import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { annotationOf, initialValueOf, isReassigned, type Variable, variableOf } from "../code/bindings.ts"
import { apiOf, calledApi } from "../code/effect.ts"
import { type Code, perFile, perKey } from "../code/file.ts"
import { topLevelOf } from "../code/names.ts"
import { argumentsOf, isFunction, isSame, kindOf, nearest, partsOf, unwrapped } from "../code/nodes.ts"
import { finalApi, literalOf, propertiesOf, yieldedBy } from "../code/values.ts"

/** The value whose `_tag` an expression reads. */
export function taggedBy(expression: SgNode | null | undefined): SgNode | undefined {
  const read = expression && unwrapped(expression)
  const isTag = read && (read.field("property")?.text() ?? literalOf(read.field("index"))) === "_tag"
  return (isTag && read.field("object")) || undefined
}

export const pathOf = (node: SgNode): string => unwrapped(node).text().replace(/[\s?!]/g, "")

/** The variable that `a.b[c]` starts from. */
export function rootOf(code: Code, subject: SgNode): Variable | undefined {
  const inner = kindOf(subject) === "non_null_expression" ? partsOf(subject)[0] : unwrapped(subject).field("object")
  return inner ? rootOf(code, inner) : variableOf(code, unwrapped(subject))
}

/** The declaration of one of the file's own types. */
export function typeNamed(code: Code, type: SgNode | undefined): SgNode | undefined {
  const statements = topLevelOf(code).get((type?.field("name") ?? type)?.text() ?? "") ?? []
  return statements.map((statement) => statement.field("declaration") ?? statement).find((node) => kindOf(node) !== "lexical_declaration")
}

/** The types or Schemas of the members of a class or an object type, by name. */
function membersOf(holder: SgNode): Map<string, SgNode> {
  const heritage = partsOf(holder).find((part) => kindOf(part) === "class_heritage")
  const base = partsOf(heritage)[0]?.field("value")
  const fields = base && kindOf(base) === "call_expression" ? argumentsOf(base).find((argument) => kindOf(argument) === "object") : undefined
  const members = [...partsOf(holder.field("body") ?? holder.field("value") ?? holder), ...partsOf(fields)]
  return new Map(members.flatMap((member) => {
    const [name, type] = [member.field("name") ?? member.field("key"), partsOf(member.field("type"))[0] ?? member.field("value")]
    return name && type ? [[name.text(), type] as const] : []
  }))
}

const knownMembers = perFile(() => new Map<number, Map<string, SgNode>>())

/** The type, or for a field of a Schema class the Schema, that the file declares for a variable or one of its properties. */
export function declaredType(code: Code, subject: SgNode): SgNode | undefined {
  const object = kindOf(subject) === "member_expression" ? subject.field("object") : null
  if (!object) return annotationOf(variableOf(code, subject))
  const receiver = (): SgNode | undefined => nearest(object, (above) => isFunction(above) && kindOf(above) !== "arrow_function")?.parent() ?? undefined
  const type = kindOf(object) === "this" ? undefined : declaredType(code, object)
  const ownClass = kindOf(object) === "this" && kindOf(receiver()) === "class_body" ? receiver()?.parent() : undefined
  const holder = ownClass ?? (kindOf(type) === "object_type" ? type : typeNamed(code, type))
  if (!holder) return undefined
  const known = knownMembers(code)
  if (!known.has(holder.id())) known.set(holder.id(), membersOf(holder))
  return known.get(holder.id())?.get(subject.field("property")?.text() ?? "")
}

const ANY = /^(?:any|Record<string, any>|any\[\]|Array<any>)$/

/** Whether the file shows that a value is `any`, or may have any tag and optional fields. A guard leaves only the tag of those. */
export function isLoose(code: Code, subject: SgNode): boolean {
  const root = rootOf(code, subject)
  const value = initialValueOf(root)
  const type = declaredType(code, unwrapped(subject)) ?? annotationOf(root) ?? (kindOf(value) === "as_expression" ? partsOf(value)[1] : undefined)
  if (!type) return /^\(?(?:JSON\.parse\(|require\()|\.json\(\)\)?$/.test(value?.text() ?? "")
  const shape = (typeNamed(code, type) ?? type).text()
  return ANY.test(type.text()) || (/_tag\??: *(?:string|unknown|any)\b/.test(shape) && /(?<!_tag)\?:|\[\w+: /.test(shape))
}

const KIN = /^(Option|Exit|Either|Result)\.(\w+)$/
const CONSTRUCTORS = /^(?:Option|Exit|Either|Result|some|none|from(?!Json)\w+|succeed|fail|left|right|try|map|flatMap|filter|orElse)$/
const REIFIERS: ReadonlyMap<string, string> = new Map([
  ["Effect.option", "Option"],
  ["Config.option", "Option"],
  ["Effect.serviceOption", "Option"],
  ["Stream.runHead", "Option"],
  ["Stream.runLast", "Option"],
  ["Effect.exit", "Exit"],
  ["Fiber.await", "Exit"],
  ["Effect.either", "Either"],
  ["Effect.result", "Result"]
])

function moduleOfValue(source: Source, expression: SgNode): string | undefined {
  const value = unwrapped(expression)
  const yielded = yieldedBy(value)
  if (yielded) return REIFIERS.get(finalApi(source, yielded))
  if (kindOf(value) === "await_expression") return finalApi(source, partsOf(value)[0]) === "Effect.runPromiseExit" ? "Exit" : undefined
  const name = finalApi(source, value)
  const [, module, member = ""] = KIN.exec(name) ?? []
  if (module) return CONSTRUCTORS.test(member) ? module : undefined
  if (/^(?:Array\.(?:head|last|findFirst|findLast|get)|HashMap\.get)$/.test(name)) return "Option"
  const isDecoded = name.startsWith("Schema.") && kindOf(value.field("function")) === "call_expression"
  return name === "Effect.runSyncExit" ? "Exit" : isDecoded ? /^Schema\.(?:de|en)code\w*(Option|Exit|Either|Result)$/.exec(name)?.[1] : undefined
}

const referenceNamed = perKey((source: Source, spelling) => source.references.find((reference) => reference.spelling === spelling))

function moduleOfType(source: Source, type: SgNode): string | undefined {
  if (kindOf(type) === "generic_type") {
    const reference = referenceNamed(source, type.field("name")?.text() ?? "")
    const [, module, member] = KIN.exec(reference?.path.join(".") ?? "") ?? []
    // The atom libraries have a Result of their own.
    return module === member && !reference?.source.startsWith("@effect-atom") ? module : undefined
  }
  const [callee, name] = [type.field("function"), calledApi(source, type) ?? ""]
  const annotated = /^annotat(?:ions|e|eKey)$/.test(callee?.field("property")?.text() ?? "") ? callee?.field("object") : undefined
  if (annotated) return moduleOfType(source, annotated)
  const isOption = name === "Schema.optionalWith" ? literalOf(propertiesOf(argumentsOf(type)[1])?.get("as")) === "Option" : /^Schema\.Option(?:From\w+)?$/.test(name)
  return isOption ? "Option" : undefined
}

/** `Option`, `Exit`, `Either` or `Result`, where the file shows that a value is one. */
export function moduleOf(source: Source, subject: SgNode): string | undefined {
  const type = declaredType(source, subject)
  if (type) return moduleOfType(source, type)
  const variable = variableOf(source, subject)
  if (!variable) return moduleOfValue(source, subject)
  const value = initialValueOf(variable)
  if (value) return isReassigned(source, variable) ? undefined : moduleOfValue(source, value)
  const isOnlyParameter = isSame(variable.scope.field("parameter") ?? partsOf(variable.scope.field("parameters"))[0]?.field("pattern"), variable.node)
  const taker = isOnlyParameter ? apiOf(source, variable.scope.parent()?.parent()?.field("function")) : undefined
  return /^Effect\.(?:onExit|addFinalizer)$/.test(taker ?? "") ? "Exit" : undefined
}
