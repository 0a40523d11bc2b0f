import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import { type Outdated, outdatedAt } from "../../rules/outdated-api.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { majorOf } from "../code/effect.ts"
import { removeLines } from "../code/layout.ts"
import { localScopeOf, usesOf, wordsOf } from "../code/names.ts"
import { isSame, kindOf, partsOf } from "../code/nodes.ts"
import { type Codemod, type Decline, decline, type Fix, safe } from "../codemod.ts"
import { replace } from "../edits.ts"
import { importsOf } from "../imports/table.ts"

const NO_RENAME = decline("it takes more than a new name")

/** The modules of "@effect/schema" that Effect 3 took over under the same name. */
const MERGED = /^(?:Schema|ParseResult|JSONSchema|Arbitrary|Pretty|FastCheck)$/

function withPath(literal: SgNode, specifier: string): Edit {
  const { start, end } = extentOf(literal)
  return replace({ start: start + 1, end: end - 1 }, specifier)
}

function fromSchemaPackage(source: Source, literal: SgNode): Fix | Decline {
  const module = literal.text().slice(1, -1).split("/")[2]
  if (module !== undefined) return MERGED.test(module) ? safe(withPath(literal, `effect/${module}`)) : NO_RENAME
  const statement = importsOf(source).find(({ node }) => isSame(node, literal.parent()))
  if (!statement?.list || !statement.names.every(({ exported }) => MERGED.test(exported))) return NO_RENAME
  if (!importsOf(source).some((other) => other.source === "effect" && other.list))
    return safe(withPath(literal, "effect"))
  return {
    ...safe(removeLines(source, statement.node)),
    imports: statement.names.map((name) => ({ ...name, source: "effect" }))
  }
}

/** Imports the new name. Its uses follow where the new name is free, and otherwise an alias keeps the old one. */
function renamedImport(source: Source, specifier: SgNode, { kind, replacement }: Outdated): Fix {
  const [name, fresh] = [specifier.field("name") as SgNode, replacement.use.split(".").at(-1) as string]
  if (specifier.field("alias")) return safe(replace(name, fresh))
  const uses = usesOf(source, name.text()).filter(
    (use) => !isSame(use, name) && !localScopeOf(source, name.text(), use)
  )
  const isQualifier = (use: SgNode): boolean => /^(?:member_expression|nested_)/.test(kindOf(use.parent()))
  if (kind === "module" && !wordsOf(source).has(fresh) && uses.every(isQualifier))
    return safe(...[name, ...uses].map((use) => replace(use, fresh)))
  return safe(replace(name, `${fresh} as ${name.text()}`))
}

export const noOutdatedApi: Codemod = ({ node, source, api }) => {
  if (source.settings.version !== "4")
    return majorOf(source) === 3 ? fromSchemaPackage(source, node) : decline("the Effect version is not known")
  const outdated = outdatedAt(source.model.nodeAt(extentOf(node)), source.model)
  if (!outdated?.replacement.rename) return NO_RENAME
  const {
    kind,
    name,
    replacement: { use }
  } = outdated
  if (kindOf(node) === "string") return safe(withPath(node, node.text().slice(1, -1).replace(name, use)))

  const staysInModule = kind === "module" || name.split(".")[0] === use.split(".")[0]
  if (kindOf(node) === "import_specifier") return staysInModule ? renamedImport(source, node, outdated) : NO_RENAME
  const member = partsOf(node).at(-1)
  return safe(staysInModule && member ? replace(member, use.split(".").at(-1) as string) : replace(node, api(use)))
}
