import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { createRequire } from "node:module"
import * as path from "node:path"
import { expect, test } from "vitest"
import { parse } from "yaml"
import { targetOf } from "../../src/migrate/effect4.ts"
import { project, repository } from "../support/project.ts"

const Effect4 = await import("effect4")
const table = parse(fs.readFileSync(path.join(repository, "rules/data/outdated-api.yml"), "utf8"))
const [members, types] = [table.members, table.types].map((part) =>
  Object.entries(part).flatMap(([owner, entries]) =>
    Object.entries(entries).map(([name, entry]) => ({ old: `${owner}.${name}`, ...entry }))
  )
)
const [modules, paths] = [table.modules, table.paths].map((part) =>
  Object.entries(part).map(([old, entry]) => ({ old, ...entry }))
)

const installedAs = (specifier) => specifier.replace(/^effect(?=\/|$)/, "effect4")

const pathOf = (module) => `${installedAs(targetOf(module).home.from)}/${module}`

function resolves(specifier) {
  try {
    return fs.existsSync(createRequire(import.meta.url).resolve(installedAs(specifier)))
  } catch {
    return false
  }
}

/** Those of the `Module.member` or `Module.Namespace.Type` names that the compiler cannot import from Effect 4, as a value, a type or a namespace. */
function unknownToCompiler(names) {
  const imports = names.map((name, index) => {
    const [module, member, type] = name.split(".")
    return `import { ${member} as _${index} } from "${pathOf(module)}"${type ? `; import __${index} = _${index}.${type}` : ""}`
  })
  const compilerOptions = { module: "preserve", noEmit: true, skipLibCheck: true, types: [] }
  const { root, at } = project({ "names.ts": imports.join("\n"), "tsconfig.json": JSON.stringify({ compilerOptions }) })
  fs.symlinkSync(path.join(repository, "node_modules"), at("node_modules"), "junction")
  const tsc = path.join(repository, "node_modules/typescript/bin/tsc")
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: root, encoding: "utf8" })
  return [...stdout.matchAll(/^names\.ts\((\d+),/gm)].map(([, line]) => names[line - 1])
}

test("every entry has a replacement, only known fields, and at most one sentence of hint", () => {
  for (const { old, use, from, rename, migrates, hint, ...unknown } of [...members, ...types, ...modules, ...paths]) {
    expect(unknown, old).toEqual({})
    expect(use, old).toMatch(/^[\w@./-]+$/)
    expect([undefined, true], old).toContain(rename ?? migrates)
    expect(rename && migrates, old).toBeUndefined()
    if (from !== undefined) expect(table.modules, old).toHaveProperty([old])
    if (hint !== undefined) expect(hint, old).toMatch(/^[A-Z](?!.*\. ).*\.$/)
  }
})

test("no name that Effect 4 gave another meaning is a safe rename", () => {
  expect(members.filter(({ old, rename }) => rename && old.endsWith("FromSelf"))).toEqual([])
})

test("a renamed member stays in its module, so that its fix needs no import", () => {
  expect(members.filter(({ old, use, rename }) => rename && old.split(".")[0] !== use.split(".")[0])).toEqual([])
})

test("each old member is missing at run time from a module that Effect 4 still has", async () => {
  for (const [module, entries] of Object.entries(table.members)) {
    const exported = await import(pathOf(module))
    expect(
      Object.keys(entries).filter((name) => name in exported),
      module
    ).toEqual([])
  }
})

test("the compiler knows every replacement member or type, and no old one", () => {
  const olds = [...members, ...types].map(({ old }) => old)
  expect(unknownToCompiler([...olds, ...[...members, ...types].map(({ use }) => use)])).toEqual(olds)
})

test("each old module is gone, and its replacement is where the table says", async () => {
  for (const { old, use, from = "effect" } of modules) {
    expect(old in Effect4 || resolves(`effect/${old}`), old).toBe(false)
    expect(Object.keys(await import(installedAs(from))), old).toContain(use)
    expect(resolves(`${from}/${use}`), old).toBe(true)
  }
})

test("each old path of Effect is gone, and each replacement path is there", () => {
  const inEffect = (specifier) => installedAs(specifier) !== specifier
  expect(paths.filter(({ old }) => inEffect(old) && resolves(old))).toEqual([])
  expect(paths.filter(({ use }) => inEffect(use) && !resolves(use))).toEqual([])
})
