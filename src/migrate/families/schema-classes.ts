import type { SgNode } from "@ast-grep/napi"
import { isTypeScript } from "../../fix/code/file.ts"
import { argumentsOf, kindOf, nearest, partsOf } from "../../fix/code/nodes.ts"
import { styleOf } from "../../fix/code/style.ts"
import { curried, nameBehind } from "../calls.ts"
import type { Module } from "../meaning.ts"
import { originOf } from "../origins.ts"
import type { Family, Migration, Rewrite } from "../rewrite.ts"
import { callAround, calleeOf, isPlainObject, ownerIn, propertiesOf, renameProperty, search } from "../syntax.ts"
import { js, list } from "../template.ts"
import { isSchema } from "./schema-shapes.ts"
import { isClass, membersOf, prependMember } from "./services.ts"

export function isSchemaClass(module: Module, node: SgNode): boolean {
  const origin = originOf(module, node)
  const extended = calleeOf(calleeOf(origin.node))
  if (extended?.field("property")?.text() === "extend") return isSchemaClass(origin.module, ownerIn(extended))
  return /^(?:Schema\.(?:Class|Tagged\w+)|Model\.Class)$/.test(nameBehind(origin.module, origin.node) ?? "")
}

/** An error with no message of its own listed its fields, and now has an empty one. */
const taggedError: Rewrite = (use) => {
  const { file } = use
  const call = curried(use)
  const [declaration, fields] = [call && nearest(call, isClass), call && argumentsOf(call)[1]]
  if (!declaration || !isPlainObject(fields) || kindOf(call?.parent()) !== "extends_clause") return
  const names = [...propertiesOf(fields).keys()]
  const hasMessage =
    names.includes("message") || membersOf(declaration).some((member) => member.field("name")?.text() === "message")
  if (hasMessage || names.length === 0 || !names.every((name) => /^[\w$]+$/.test(name))) return
  const { eol, indent, semicolon } = styleOf(file)
  const shown = list(names.map((name) => [`"${name}": \${`, js`@Formatter.format(this.${name})`, "}"]))
  const head = isTypeScript(file.file, file.text) ? "override get message(): string" : "get message()"
  prependMember(file, declaration, (outer) => [
    head,
    " {",
    eol,
    outer,
    indent,
    "return `{ ",
    shown,
    " }`",
    semicolon,
    eol,
    outer,
    "}"
  ])
}

function skipChecks(file: Migration, call: SgNode, isOwner: () => boolean): void {
  const [, flag] = argumentsOf(call)
  if (flag && /^(?:true|false)$/.test(kindOf(flag)) && isOwner()) file.wrap(flag, js`{ disableChecks: ${flag} }`)
}

export const schemaClasses: Family = {
  apis: { "Schema.TaggedError": taggedError },
  properties: {
    make: ({ file, owner, call }) =>
      call && skipChecks(file, call, () => !file.apiAt(owner) && (isSchema(file, owner) || isSchemaClass(file, owner)))
  },
  file: (file) => {
    for (const call of search(file, "new_expression", /, *(?:true|false),?\s*\)$/))
      skipChecks(file, call, () => isSchemaClass(file, partsOf(call)[0] as SgNode))
    for (const object of search(file, "object", /^\{\s*disableValidation\b/))
      if (callAround(object) || kindOf(object.parent()) === "variable_declarator")
        renameProperty(file, propertiesOf(object).get("disableValidation"), "disableChecks")
  }
}
