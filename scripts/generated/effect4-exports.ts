import * as fs from "node:fs"
import * as path from "node:path"
import { type Directive, parseSync, type Statement } from "oxc-parser"

const EFFECT_4 = path.resolve(import.meta.dirname, "../../node_modules/effect4")

/** The folders of Effect 4 that took over a module of Effect 3 or of one of its packages. */
const FOLDERS =
  `. ai cli cluster devtools encoding eventlog http http-api observability persistence process reactivity rpc
  schema socket sql testing workers workflow`.split(/\s+/)

/** What statements export, with the members of a namespace as `Namespace.Member`. */
function exportsOf(statements: ReadonlyArray<Statement | Directive>, isAmbient: boolean): Array<string> {
  return statements.flatMap((statement) => {
    const isExport = statement.type === "ExportNamedDeclaration"
    if (isExport && !statement.declaration)
      return statement.specifiers.map(({ exported }) => ("name" in exported ? exported.name : exported.value))
    const declared = isExport ? statement.declaration : isAmbient ? statement : null
    if (declared?.type === "VariableDeclaration")
      return declared.declarations.flatMap(({ id }) => (id.type === "Identifier" ? id.name : []))
    if (!declared || !("id" in declared) || declared.id?.type !== "Identifier") return []
    const { name } = declared.id
    const members =
      declared.type === "TSModuleDeclaration" && !isAmbient ? exportsOf(declared.body?.body ?? [], true) : []
    return [name, ...members.map((member) => `${name}.${member}`)]
  })
}

/** Effect 4's version, and the names that each of its modules exports: what `efflint migrate` may write or leave. */
export function effect4Exports(): string {
  const { version } = JSON.parse(fs.readFileSync(path.join(EFFECT_4, "package.json"), "utf8"))
  const modules = FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(path.join(EFFECT_4, "dist", folder))
      .filter((file) => /^[A-Z]\w*\.d\.ts$/.test(file))
      .sort()
      .map((file) => {
        const { program } = parseSync(file, fs.readFileSync(path.join(EFFECT_4, "dist", folder, file), "utf8"))
        const names = [...new Set(exportsOf(program.body, false))].sort()
        return [path.posix.join("effect", folder, file.replace(".d.ts", "")), names.join(" ")]
      })
  )
  return `${JSON.stringify({ version, modules: Object.fromEntries(modules) }, null, 1)}\n`
}
