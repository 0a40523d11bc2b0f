import type { SgNode } from "@ast-grep/napi"
import type { Source } from "../../scan/analyse.ts"
import { annotationOf, initialValueOf, type Variable, variableOf } from "../code/bindings.ts"
import { majorOf, valueKindOf } from "../code/effect.ts"
import { type Code, isTypeScript, perFile } from "../code/file.ts"
import { topLevelOf } from "../code/names.ts"
import { argumentsOf, isFunction, kindOf, nearest, partsOf, unwrapped } from "../code/nodes.ts"
import { astNodeAt } from "../code/trees.ts"
import { literalOf } from "../code/values.ts"

/** The value whose `_tag` an expression reads. */
export function taggedBy(expression: SgNode | null | undefined): SgNode | undefined {
  const read = expression && unwrapped(expression)
  const isTag = read && (read.field("property")?.text() ?? literalOf(read.field("index"))) === "_tag"
  return (isTag && read.field("object")) || undefined
}

export const pathOf = (node: SgNode): string =>
  unwrapped(node)
    .text()
    .replace(/[\s?!]/g, "")

/** The variable that `a.b[c]` starts from. */
export function rootOf(code: Code, subject: SgNode): Variable | undefined {
  const inner = kindOf(subject) === "non_null_expression" ? partsOf(subject)[0] : unwrapped(subject).field("object")
  return inner ? rootOf(code, inner) : variableOf(code, unwrapped(subject))
}

/** The declaration of one of the file's own types. */
export function typeNamed(code: Code, type: SgNode | undefined): SgNode | undefined {
  const statements = topLevelOf(code).get((type?.field("name") ?? type)?.text() ?? "") ?? []
  return statements
    .map((statement) => statement.field("declaration") ?? statement)
    .find((node) => kindOf(node) !== "lexical_declaration")
}

/** The types or Schemas of the members of a class or an object type, by name. */
function membersOf(holder: SgNode): Map<string, SgNode> {
  const heritage = partsOf(holder).find((part) => kindOf(part) === "class_heritage")
  const base = partsOf(heritage)[0]?.field("value")
  const fields =
    base && kindOf(base) === "call_expression"
      ? argumentsOf(base).find((argument) => kindOf(argument) === "object")
      : undefined
  const members = [...partsOf(holder.field("body") ?? holder.field("value") ?? holder), ...partsOf(fields)]
  return new Map(
    members.flatMap((member) => {
      const [name, type] = [
        member.field("name") ?? member.field("key"),
        partsOf(member.field("type"))[0] ?? member.field("value")
      ]
      return name && type ? [[name.text(), type] as const] : []
    })
  )
}

/** The class whose instance a `this` is. */
function classOf(receiver: SgNode): SgNode | undefined {
  const body = nearest(receiver, (above) => isFunction(above) && kindOf(above) !== "arrow_function")?.parent()
  return (kindOf(body) === "class_body" && body?.parent()) || undefined
}

const knownMembers = perFile(() => new Map<number, Map<string, SgNode>>())

/** The type, or for a field of a Schema class the Schema, that the file declares for a variable or one of its properties. */
export function declaredType(code: Code, subject: SgNode): SgNode | undefined {
  const object = kindOf(subject) === "member_expression" ? subject.field("object") : null
  if (!object) return annotationOf(variableOf(code, subject))
  const type = kindOf(object) === "this" ? undefined : declaredType(code, object)
  const ownClass = kindOf(object) === "this" ? classOf(object) : undefined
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
  const type =
    declaredType(code, unwrapped(subject)) ??
    annotationOf(root) ??
    (kindOf(value) === "as_expression" ? partsOf(value)[1] : undefined)
  if (!type) return /^\(?(?:JSON\.parse\(|require\()|\.json\(\)\)?$/.test(value?.text() ?? "")
  const shape = (typeNamed(code, type) ?? type).text()
  return (
    ANY.test(type.text()) || (/_tag\??: *(?:string|unknown|any)\b/.test(shape) && /(?<!_tag)\?:|\[\w+: /.test(shape))
  )
}

/** The kind of `this.name` in a method of a class. */
function ownFieldKind(source: Source, subject: SgNode): string | undefined {
  const [object, { model }] = [subject.field("object"), source]
  const declaration = object && kindOf(object) === "this" ? classOf(object) : undefined
  const value = declaration && model.valueOf(astNodeAt(source, declaration))
  const field = value?.is === "class" ? value.instanceMember(subject.field("property")?.text() ?? "", []) : undefined
  return field && model.kindOf(field)
}

const GUARDED_MODULES = /^(?:Option|Exit|Either|Result)$/

const HAS_OTHER_OPTION = /\b_tag\??: *["'](?:Some|None)["']|["']fp-ts\b/

/** `Option`, `Exit`, `Either` or `Result`, where the model shows that a value is one, or only Effect's `Option` has its tag. */
export function moduleOf(source: Source, subject: SgNode, tag: string): string | undefined {
  const kind = ownFieldKind(source, subject) ?? valueKindOf(source, subject)
  if (kind === "unknown" && /^(?:Some|None)$/.test(tag) && isTypeScript(source.file, source.text))
    return HAS_OTHER_OPTION.test(source.text) || isLoose(source, subject) ? undefined : "Option"
  // The atom libraries have a Result of their own.
  const isAtoms = kind === "Result" && majorOf(source) === 3
  return GUARDED_MODULES.test(kind) && !isAtoms ? kind : undefined
}
