import { expect, test } from "vitest"
import { codeOf, isUsedInMarkup, scriptLanguageOf } from "../../src/syntax/components.ts"
import { effect3, project } from "../support/project.ts"
import { seeded } from "../support/random.ts"

const blank = (text) => text.replace(/[^\r\n]/g, " ")

const MARKUP = [
  "<p>it's 1 < 2, \u{1F600} and \"so</p>",
  "<!-- <script>commented()</script> -->",
  '<script type="application/ld+json">{ "a": 1 }</script>',
  '<script src="./other.js" />',
  "<style>p::after { content: ' <script>' }</style>",
  "<p>{@html `<script>quoted()</script>`}</p>",
  "\n",
  "\r\n\t"
]
const NESTED = {
  svelte: "<svelte:head><script>tracker()</script></svelte:head>",
  vue: "<template><template #a><i /></template><template /><script>inner()</script></template><docs><script>x</script></docs>"
}
const TAGS = ["<script>", "<script setup lang='ts'>", '<script\n  lang="ts"\n  generics="T extends Map<string, 1>"\n>']
const CODE = ["", "\nlet a = 1 < 2\n", "const tag = '<script>' // <!--", "\r\nconst é = `\u{1F600}<style>`\r\n"]

test("of any mix of scripts and markup, only the scripts remain, each where it was", () => {
  const random = seeded(14)
  for (let round = 0; round < 500; round++) {
    const kind = random.pick(["svelte", "vue"])
    const pieces = Array.from({ length: random.below(8) }, () =>
      random.chance(0.3)
        ? [{ markup: random.pick(TAGS) }, { code: random.pick(CODE) }, { markup: "</script>" }]
        : [{ markup: random.pick([...MARKUP, NESTED[kind]]) }]
    ).flat()
    const text = pieces.map(({ markup, code }) => markup ?? code).join("")
    expect(codeOf(`a.${kind}`, text), text).toBe(pieces.map(({ markup, code }) => code ?? blank(markup)).join(""))
    const cut = text.slice(random.below(text.length), random.below(text.length * 2))
    for (const file of [`a.${kind}`, "a.astro"]) expect(blank(codeOf(file, cut))).toBe(blank(cut))
  }
})

test("Astro's front matter ends at its fence, and other files are all code", () => {
  const code = "\nconst page = `\n---\n`\n"
  const markup = "---\n<hr />\n---\n<script>client()</script>"
  expect(codeOf("a.astro", `---${code}${markup}`)).toBe(`   ${code}${blank(markup)}`)
  expect(codeOf("a.astro", "<p>\n---\na\n---\n</p>").trim()).toBe("")
  expect(codeOf("a.svelte.ts", markup)).toBe(markup)
})

test("the language is the widest of the scripts'", () => {
  const languages = ["<script></script>", '<script></script><script lang="ts"></script>', "<script lang=tsx></script>"]
  expect(languages.map((text) => scriptLanguageOf("a.vue", text))).toEqual(["js", "ts", "tsx"])
})

test("markup uses a name as it is, as a store or in kebab case", () => {
  const text = "<script>hidden</script><user-card v-focus :n='a-total'>{$count}</user-card>"
  const names = ["UserCard", "vFocus", "total", "count", "hidden"]
  expect(names.filter((name) => isUsedInMarkup("a.vue", text, name))).toEqual(names.slice(0, -1))
})

const program = (statement) => `const run = Effect.gen(function* () { ${statement} })`

test("components are scanned as boundaries, at their own positions, and can be suppressed and baselined", () => {
  const script = `import { Effect } from "effect"\nconsole.log("allowed")\n${program("throw problem")}\n`
  const app = project({
    ...effect3,
    "A.svelte": `<h1>\u{1F600} it's {title}</h1>\n<script lang="ts">\n${script}</script>\n<p>throw problem</p>\n`,
    "B.vue": `<template>\n  <p />\n</template>\n<script setup>\n${script}</script>\n`,
    "C.astro": `---\n${script}if (gone) return Astro.redirect("/")\n---\n<p />\n`,
    "D.vue": `<script>\n${script.replace("const", "// efflint-ignore no-throw-in-effect -- meant\nconst")}</script>\n`,
    "E.svelte": `<pre>\n${script}</pre>\n`
  })
  const { findings, stderr } = app.report()
  expect(findings.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`)).toEqual(
    ["A.svelte:5", "B.vue:7", "C.astro:4"].map((place) => `${place}:39 no-throw-in-effect`)
  )
  expect(stderr).toBe("")
  expect(app.findings(["scan", "--stdin-filename", "New.vue"], { input: app.read("B.vue") })).toEqual([
    "New.vue:7 no-throw-in-effect"
  ])
  app.run(["baseline"])
  app.write({ "B.vue": `<!-- moved -->\n${app.read("B.vue")}` })
  expect(app.run(["scan"]).status).toBe(0)
})

test("a fix leaves the markup alone, and imports into the script that needs it", () => {
  const svelte = (imports, statement) =>
    `<script module>\n\timport { gen } from "effect/Effect"\n</script>\n\n<script lang="ts">\n${imports}` +
    `\tconst run = gen(function* () { ${statement} })\n</script>\n\n<p class='a'>{run}</p>\n`
  const vue = (statement) =>
    `<script setup>\nimport { Effect } from "effect"\n${program(statement)}\n</script>\n<template>console.log(1)</template>\n`
  const app = project({ ...effect3, "A.svelte": svelte("", 'console.log("a")'), "B.vue": vue("yield Effect.void") })
  expect(app.run(["fix", "--unsafe"]).status).toBe(0)
  expect(app.read("A.svelte")).toBe(svelte('\timport * as Effect from "effect/Effect"\n\n', 'yield* Effect.log("a")'))
  expect(app.read("B.vue")).toBe(vue("yield* Effect.void"))
})
