import type { SgNode } from "@ast-grep/napi"
import * as path from "node:path"
import type { Source } from "../../scan/analyse.ts"
import { isReassigned, referencesTo, variableOf } from "../code/bindings.ts"
import { isTypeScript, perFile } from "../code/file.ts"
import { localScopeOf, topLevelOf, wordsOf } from "../code/names.ts"
import { argumentsOf, isFunction, kindOf, partsOf, withParentheses } from "../code/nodes.ts"
import { quoted, styleOf } from "../code/style.ts"
import { type Codemod, type Decline, decline, type Fix, isDecline, type Site, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { canExport, importsFor, isDeclaredAs } from "../errors-module/admission.ts"
import { destinationOf } from "../errors-module/destination.ts"
import { asFields, FIELDS } from "../errors-module/fields.ts"
import { spell } from "../imports/spell.ts"
import { type Binding, bindingsOf } from "../imports/table.ts"

const ERRORS_MODULE = /(?:^|[/.])errors\.[cm]?[jt]sx?$|(?:^|\/)errors\//i
const BUILT_IN = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/
const MAX_WORDS = 5

/** Names of functions and variables that say nothing of what went wrong. */
const VAGUE = /^(?:use|get|set|run|make|main|handler|program|res|response|result|data|value|e|err|error|fn)$/

/** The words of a text. Those of a constant such as `API_TOKEN` are put in lower case, to tell them apart once joined. */
const wordsIn = (text: string): Array<string> =>
  text.replace(/\b[A-Z\d]+_[A-Z\d_]+\b/g, (constant) => constant.toLowerCase()).match(/[A-Za-z][A-Za-z\d]*/g) ?? []

const errorName = (words: ReadonlyArray<string>): string =>
  `${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("").replace(/Error$/, "")}Error`

/** Names for the error, the most telling first: after its message, its function, and its file. */
function namesFor(source: Source, call: SgNode): Array<string> {
  const message = /^["'`]((?:\$\{[^{}]*\}|[^:.,;(\\{])*)/.exec(argumentsOf(call)[0]?.text() ?? "")?.[1] ?? ""
  const said = wordsIn(message.replace(/\$\{[^{}]*\}|'(?=t\b|s\b)/g, "")).filter((word) => !/^(?:an?|the|is|was|been)$/i.test(word))
  const phrase = said.join(" ").replace(/(?: (?:for|to|with|in|of|at|from|on|by))+$/, "").split(" ")
  const above = call.ancestors()
  const holder = above.slice(Math.max(0, above.findIndex(isFunction))).find((node) => /declarat(?:or|ion)$|^method_definition$/.test(kindOf(node)) && node.field("name"))
  const [owner, file] = [wordsIn(holder?.field("name")?.text() ?? ""), wordsIn(path.parse(source.file).name)]
  const names = [phrase.length >= 2 && phrase.length <= MAX_WORDS ? phrase : [], owner.length === 1 && !VAGUE.test(owner.join()) ? owner : [], file, [...file, "Failed"]]
  return names.map(errorName).filter((name) => !BUILT_IN.test(name))
}

/** A cast can add fields to an `Error`, but not to a tagged error, which has fields that the new type lacks. */
const isWidenedByCast = (value: SgNode): boolean =>
  kindOf(value.parent()) === "as_expression" && !/^(?:any|unknown|never|Error)$/.test(partsOf(value.parent())[1]?.text() ?? "")

/** Whether other code counts on the error's type: a cast, or a variable, list or parameter which may later hold another error. */
function setsType(source: Source, value: SgNode): boolean {
  const whole = withParentheses(value)
  const holder = whole.parent()
  if (!holder || holder.field("type") || !isTypeScript(source.file)) return false
  if (/_parameter$|assignment_pattern$|field_definition$/.test(kindOf(holder)) || isWidenedByCast(whole)) return true
  if (kindOf(holder) === "array") return setsType(source, holder)
  const variable = kindOf(holder) === "variable_declarator" ? variableOf(source, holder.field("name")) : undefined
  const grows = (use: SgNode): boolean => /^(?:push|unshift)$/.test(use.parent()?.field("property")?.text() ?? "")
  return variable !== undefined && (isReassigned(source, variable) || referencesTo(source, variable).some((use) => isWidenedByCast(use) || grows(use)))
}

/** The built-in subclasses that the file tells from other errors. A tagged error is an instance of `Error` alone. */
const testedFor = perFile(({ text }) => new Set(Array.from(text.matchAll(/\binstanceof\s+(\w+Error)\b/g), ([, name]) => name)))

type Declared = Pick<Fix, "imports" | "additions"> & { readonly name: string }

/** A tagged error that the call can use: one that an earlier fix declared, or a new one. */
function declared({ node, source, peek }: Site): Declared | Decline {
  const base = spell(source, node, "Data.TaggedError")
  if (isDecline(base)) return base
  const binding: Binding | undefined = base.binding ?? bindingsOf(source).get(base.local)
  if (!binding) return decline("Effect is not imported by an import statement")
  const codeFor = (name: string): string =>
    `export class ${name} extends ${base.text}(${quoted(styleOf(source), name)})${isTypeScript(source.file) ? `<${FIELDS}>` : ""} {}`
  const names = namesFor(source, node).filter((name) => !localScopeOf(source, name, node))

  if (ERRORS_MODULE.test(source.settings.path)) {
    const name = names.find((wanted) => !wordsOf(source).has(wanted) || isDeclaredAs(source, wanted, codeFor(wanted)))
    if (name === undefined) return decline("a name that the fix needs is taken")
    return topLevelOf(source).has(name) ? { name } : { name, imports: [binding], additions: [{ file: source.file, name, code: codeFor(name), imports: [] }] }
  }
  const destination = destinationOf(source, peek)
  if (isDecline(destination)) return destination
  const imports = importsFor(source, destination, [binding])
  if (isDecline(imports)) return imports
  for (const name of names) {
    const own = { source: destination.specifier, exported: name, local: name }
    const present = bindingsOf(source).get(name)
    if (present ? present.source !== own.source || present.exported !== name : wordsOf(source).has(name)) continue
    if (isDeclaredAs(destination, name, codeFor(name))) return { name, imports: [own] }
    if (canExport(source, destination, name)) return { name, imports: [own], additions: [{ file: destination.file, name, code: codeFor(name), imports }] }
  }
  return decline("a name that the fix needs is taken")
}

export const noBareNewError: Codemod = (site) => {
  const { node, source } = site
  const callee = node.field("constructor") ?? node.field("function")
  const fields = asFields(source, node)
  if (!callee || !fields || callee.text().endsWith("AggregateError")) return decline("its arguments are not a message and options")
  if (setsType(source, node)) return decline("other code counts on its type")
  if (testedFor(source).has(callee.text())) return decline("the file tests for its class")
  const error = declared(site)
  if (isDecline(error)) return error
  const { name, ...needs } = error
  return { ...unsafe(replace(callee, kindOf(node) === "new_expression" ? name : `new ${name}`), ...fields), ...needs }
}
