// The table of Effect's API that src/semantic/api reads, made from the declarations of the installed packages.
import * as path from "node:path"
import { dataFileName } from "../../../src/semantic/api/data.adapter.ts"
import { printDeclaration, printTerm } from "../../../src/semantic/api/notation.ts"
import { importKey, type Section } from "../../../src/semantic/api/table.ts"
import { Declarations, type Entity, type Scope } from "./declarations.ts"
import { publicFiles } from "./packages.ts"
import { Translator } from "./translate.ts"

function tableOf(version: 3 | 4): string {
  const files = publicFiles(version)
  const declarations = new Declarations(new Map(files.map(({ specifier, file }) => [specifier, file])))
  const ids = new Map(files.map(({ file, id }) => [file, id]))

  /** By the name that it is exported as, which for `void` and its like is not the one that it is declared with. */
  function nameOf({ name, scope }: Entity): string {
    const renamed = scope.exports.has(name)
      ? undefined
      : [...scope.exports].find(([, to]) => !to.from && to.name === name)
    const module =
      ids.get(scope.file) ?? scope.file.replaceAll(path.sep, "/").replace(/^.*\/dist\/(dts\/)?|\.d\.ts$/g, "")
    return `${scope.owner ? nameOf(scope.owner) : module}.${renamed?.[0] ?? name}`
  }

  const translator = new Translator(declarations, nameOf)
  const lines = new Map<string, string>()
  const add = (section: Section, key: string, value: string): void => void lines.set(`${section} ${key}`, value)

  function addType(name: string, entity: Entity): void {
    const declaration = translator.typeOf(entity)
    if (!declaration) return
    const { typeParams } = declaration
    const args = typeParams.map((param) => ({ op: "param", name: param }) as const)
    const original = nameOf(entity)
    add(
      "type",
      name,
      printDeclaration(name === original ? declaration : { typeParams, is: { op: "named", name: original, args } })
    )
  }

  function addExports(prefix: string, scope: Scope): void {
    for (const name of declarations.exportedNames(scope)) {
      const value = declarations.exported(name, scope, "value")
      const type = declarations.exported(name, scope, "type")
      const namespace = declarations.exported(name, scope, "namespace")?.members
      if (value) add("value", `${prefix}.${name}`, printTerm(translator.valueOf(value)))
      if (type) addType(`${prefix}.${name}`, type)
      if (namespace?.owner) addExports(`${prefix}.${name}`, namespace)
    }
  }

  function addBarrel(specifier: string, scope: Scope): void {
    for (const name of declarations.exportedNames(scope)) {
      const namespace = declarations.exported(name, scope, "namespace")?.members
      const id = namespace && !namespace.owner ? ids.get(namespace.file) : undefined
      const member = declarations.exported(name, scope, "value") ?? declarations.exported(name, scope, "type")
      if (id !== undefined) add("module", importKey(specifier, name), id)
      else if (member) add("member", importKey(specifier, name), nameOf(member))
    }
  }

  for (const { specifier, file, id } of files) {
    if (id === undefined) addBarrel(specifier, declarations.module(file))
    else {
      add("module", specifier, id)
      addExports(id, declarations.module(file))
    }
  }
  for (const [name, entity] of translator.mentioned) if (!lines.has(`type ${name}`)) addType(name, entity)

  return [...lines.keys()]
    .sort()
    .map((key) => `${key}\t${lines.get(key)}\n`)
    .join("")
}

export const apiTableFiles = (): Record<string, string> =>
  Object.fromEntries(
    ([3, 4] as const).map((version) => [`src/semantic/api/${dataFileName(version)}`, tableOf(version)])
  )
