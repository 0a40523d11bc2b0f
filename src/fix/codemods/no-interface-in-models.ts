import { extentOf } from "../../syntax/parse.ts"
import { majorOf } from "../code/effect.ts"
import { indentAt } from "../code/layout.ts"
import { topLevelOf } from "../code/names.ts"
import { kindOf } from "../code/nodes.ts"
import { styleOf } from "../code/style.ts"
import { type Codemod, decline, unsafe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { bindingsOf } from "../imports/table.ts"
import { ISOLATED, needsWrittenTypes } from "../modules/tsconfig.ts"
import { schemaFor } from "../schema/from-type.ts"

/** A value of one of these names would hide the global from the whole file. */
const isGlobal = (name: string): boolean => name in globalThis

export const noInterfaceInModels: Codemod = (site) => {
  const { node, source } = site
  const [name, body, major] = [node.field("name")?.text() ?? "", node.field("body"), majorOf(source)]
  const exported = kindOf(node.parent()) === "export_statement" ? node.parent() : undefined
  if (major === undefined) return decline("the Effect version is unknown")
  if (needsWrittenTypes(source)) return ISOLATED
  if (!body || node.field("type_parameters")) return decline("it has type parameters")
  if (
    kindOf((exported ?? node).parent()) !== "program" ||
    exported?.children().some((child) => kindOf(child) === "default")
  ) {
    return decline("it is a default export, or in a namespace")
  }
  const isTaken = topLevelOf(source).get(name)?.length !== 1 || bindingsOf(source).has(name) || name === "Schema"
  if (isTaken || (isGlobal(name) && new RegExp(String.raw`\b${name}[.(]`).test(source.text)))
    return decline("a name that the fix needs is taken")
  const schema = schemaFor({ ...site, major }, body)
  if (schema === undefined) return decline("a field's type has no Schema that the file shows")

  const { eol, semicolon } = styleOf(source)
  const alias = `${exported ? "export " : ""}type ${name} = typeof ${name}.Type`
  const hasSemicolon = source.text[extentOf(node).end] === ";"
  return unsafe(
    replace(
      node,
      `const ${name} = ${schema}${semicolon}${eol}${indentAt(source, node)}${alias}${hasSemicolon ? "" : semicolon}`
    )
  )
}
