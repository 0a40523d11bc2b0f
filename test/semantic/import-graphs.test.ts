// Node itself is the oracle: it loads each generated graph, and says which binding every export leads to.
import { execFileSync } from "node:child_process"
import { expect, test } from "vitest"
import { project } from "../support/project.ts"
import { seeded } from "../support/random.ts"
import { at, modelOf, probesIn, projectOf } from "./support.ts"

const MODULES = 8

/** Each name has one origin, so that no `export *` is ambiguous. Stars may form cycles. */
function graph(seed) {
  const { below, pick } = seeded(seed)
  const [lines, own] = [0, 0].map(() => Array.from({ length: MODULES }, () => []))
  for (let count = 0; count < 24; count++) {
    const [module, from, name] = [below(MODULES), below(MODULES), `n${count}`]
    const target = own[from].length > 0 ? pick(own[from]) : undefined
    const forms = [
      `export const ${name} = "${module} ${name}"`,
      `const v${count} = "${module} v${count}"\nexport { v${count} as ${name} }`,
      ...(target === undefined
        ? []
        : [
            `export { ${target} as ${name} } from "./m${from}.mjs"`,
            `import { ${target} as i${count} } from "./m${from}.mjs"\nexport { i${count} as ${name} }`
          ])
    ]
    lines[module].push(pick(forms), below(2) === 0 ? `export * from "./m${below(MODULES)}.mjs"` : "")
    own[module].push(name)
  }
  return Object.fromEntries(lines.map((code, module) => [`g${seed}/m${module}.mjs`, code.join("\n")]))
}

test("every export leads where Node says that it does, in whatever order they are asked for", () => {
  const files = Object.assign({}, ...Array.from({ length: 40 }, (_, seed) => graph(seed + 1)))
  const load = `const all = {}; for (const file of ${JSON.stringify(Object.keys(files))}) all[file] = { ...(await import("./" + file)) }; console.log(JSON.stringify(all))`
  const { root } = project({ ...files, "load.mjs": load })
  const real = JSON.parse(execFileSync(process.execPath, ["load.mjs"], { cwd: root, encoding: "utf8" }))

  const { below } = seeded(99)
  const questions = Object.keys(files)
    .flatMap((file) => Array.from({ length: 24 }, (_, index) => [below(1e6), file, `n${index}`]))
    .sort(([a], [b]) => a - b)
  const { linkOf } = projectOf(files)
  const wrong = questions.filter(([, file, name]) => {
    const link = linkOf(at(file), name)
    return (link && `${/(\d+)\.mjs$/.exec(link.file)[1]} ${link.id}`) !== real[file][name]
  })
  expect(wrong).toEqual([])
  expect(questions.filter(([, file, name]) => real[file][name]).length).toBeGreaterThan(2000)
})

const apiThrough = (files) => {
  const made = projectOf({ ...files, "a.ts": 'import { Effect } from "./m0"; probe(Effect.gen)' })
  const model = modelOf(made, "a.ts")
  return { api: model.apiOf(probesIn(model)[0]), read: made.reads.filter((file) => /m\d+\.ts$/.test(file)).length }
}

const modules = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}.ts`, text(index)]))

test.each(["*", "{ Effect }"])("a chain of 5,000 `export %s` is followed, and each file is read once", (what) => {
  const files = modules(5000, (index) => `export ${what} from "${index < 4999 ? `./m${index + 1}.ts` : "effect"}"`)
  expect(apiThrough(files)).toEqual({ api: "Effect.gen", read: 5000 })
})

test("a barrel is read only as far as the name that is asked for", () => {
  const files = modules(100, (index) =>
    index === 3 ? 'export { Effect } from "effect"' : `export const v${index} = 1`
  )
  files["m0.ts"] = Array.from({ length: 99 }, (_, index) => `export * from "./m${index + 1}.ts"`).join("\n")
  expect(apiThrough(files)).toEqual({ api: "Effect.gen", read: 4 })
})
