import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { isReassigned, referencesTo, variableOf } from "../code/bindings.ts"
import { calledApi } from "../code/effect.ts"
import { commentsIn, isTypeScript, perFile } from "../code/file.ts"
import { indentAt } from "../code/layout.ts"
import { localScopeOf, topLevelOf, wordsOf } from "../code/names.ts"
import { isSame, kindOf, partsOf, withParentheses } from "../code/nodes.ts"
import { quoted, styleOf } from "../code/style.ts"
import { yieldedBy } from "../code/values.ts"
import { type Codemod, type Decline, decline, type Fix, isDecline, type Site, unsafe } from "../codemod.ts"
import { applyEdits, replace } from "../edits.ts"
import { canExport, importsFor, isDeclaredAs } from "../errors-module/admission.ts"
import { destinationOf } from "../errors-module/destination.ts"
import { asFields, FIELDS } from "../errors-module/fields.ts"
import { namesFor } from "../errors-module/naming.ts"
import { spell } from "../imports/spell.ts"
import { type Binding, bindingsOf } from "../imports/table.ts"
import { ISOLATED, needsWrittenTypes } from "../modules/tsconfig.ts"

const ERRORS_MODULE = /(?:^|[/.])errors\.[cm]?[jt]sx?$|(?:^|\/)errors\//i

/** A cast can add fields to an `Error`, but not to a tagged error, which has fields that the new type lacks. */
const isWidenedByCast = (value: SgNode): boolean =>
  kindOf(value.parent()) === "as_expression" &&
  !/^(?:any|unknown|never|Error)$/.test(partsOf(value.parent())[1]?.text() ?? "")

/** Whether other code counts on the error's type: a cast, or a variable, list or parameter which may later hold another error. */
function setsType(source: Source, value: SgNode): boolean {
  const whole = withParentheses(value)
  const holder = whole.parent()
  if (!holder || holder.field("type") || !isTypeScript(source.file, source.text)) return false
  if (/_parameter$|assignment_pattern$|field_definition$/.test(kindOf(holder)) || isWidenedByCast(whole)) return true
  if (kindOf(holder) === "array") return setsType(source, holder)
  const variable = kindOf(holder) === "variable_declarator" ? variableOf(source, holder.field("name")) : undefined
  const grows = (use: SgNode): boolean => /^(?:push|unshift)$/.test(use.parent()?.field("property")?.text() ?? "")
  return (
    variable !== undefined &&
    (isReassigned(source, variable) || referencesTo(source, variable).some((use) => isWidenedByCast(use) || grows(use)))
  )
}

/** The built-in subclasses that the file tells from other errors. A tagged error is an instance of `Error` alone. */
const testedFor = perFile(
  ({ text }) => new Set(Array.from(text.matchAll(/\binstanceof\s+(\w+Error)\b/g), ([, name]) => name))
)

type Declared = Pick<Fix, "imports" | "additions"> & { readonly name: string }

/** A tagged error that the call can use: one that an earlier fix declared, or a new one. */
function declared(site: Site): Declared | Decline {
  const { node, source } = site
  const base = spell(source, node, "Data.TaggedError")
  if (isDecline(base)) return base
  const binding: Binding | undefined = base.binding ?? bindingsOf(source).get(base.local)
  if (!binding) return decline("Effect is not imported by an import statement")
  const codeFor = (name: string): string =>
    `export class ${name} extends ${base.text}(${quoted(styleOf(source), name)})${isTypeScript(source.file, source.text) ? `<${FIELDS}>` : ""} {}`
  const names = namesFor(source.file, node).filter((name) => !localScopeOf(source, name, node))
  if (names.length === 0) return decline("nothing here gives it a telling name")

  if (ERRORS_MODULE.test(source.settings.path)) {
    const name = names.find((wanted) => !wordsOf(source).has(wanted) || isDeclaredAs(source, wanted, codeFor(wanted)))
    if (name === undefined) return decline("a name that the fix needs is taken")
    return topLevelOf(source).has(name)
      ? { name }
      : { name, imports: [binding], additions: [{ file: source.file, name, code: codeFor(name), imports: [] }] }
  }
  const destination = destinationOf(site)
  if (isDecline(destination)) return destination
  const imports = importsFor(source, destination, [binding])
  if (isDecline(imports)) return imports
  for (const name of names) {
    const own = { source: destination.specifier, exported: name, local: name }
    const present = bindingsOf(source).get(name)
    if (present ? present.source !== own.source || present.exported !== name : wordsOf(source).has(name)) continue
    if (isDeclaredAs(destination, name, codeFor(name))) return { name, imports: [own] }
    if (canExport(source, destination, name))
      return { name, imports: [own], additions: [{ file: destination.file, name, code: codeFor(name), imports }] }
  }
  return decline("a name that the fix needs is taken")
}

/** A tagged error is yielded as it is, so that the `Effect.fail` around it goes too. */
function withoutFail(source: Source, error: SgNode, edits: ReadonlyArray<Edit>): ReadonlyArray<Edit> {
  const call = error.parent()?.parent()
  if (!call || calledApi(source, call) !== "Effect.fail" || !isSame(yieldedBy(call.parent()), call)) return edits
  if (call.field("type_arguments") || commentsIn(source, call).length > 0) return edits
  const [from, to] = [indentAt(source, error), indentAt(source, call)]
  const text = applyEdits(source.text, edits, extentOf(error))
  // The lines of a template are part of its value.
  if (from !== to && error.findAll({ rule: { kind: "template_string", regex: "[\\r\\n]" } }).length > 0) return edits
  return [replace(call, text.replaceAll(`\n${from}`, `\n${to}`))]
}

export const noBareNewError: Codemod = (site) => {
  const { node, source } = site
  const callee = node.field("constructor") ?? node.field("function")
  const fields = asFields(source, node)
  if (!callee || !fields || callee.text().endsWith("AggregateError"))
    return decline("its arguments are not a message and options")
  if (setsType(source, node)) return decline("other code counts on its type")
  if (testedFor(source).has(callee.text())) return decline("the file tests for its class")
  if (needsWrittenTypes(source)) return ISOLATED
  const error = declared(site)
  if (isDecline(error)) return error
  const { name, ...needs } = error
  const edits = [replace(callee, kindOf(node) === "new_expression" ? name : `new ${name}`), ...fields]
  return { ...unsafe(...withoutFail(source, node, edits)), ...needs }
}
