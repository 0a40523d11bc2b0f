import type { Extent } from "../core/edit.ts"

export type ScriptLanguage = "ts" | "tsx" | "js" | "jsx"

/** The code of a `<script>` block, or of Astro's front matter, without its delimiters. */
export interface Script extends Extent {
  readonly language: ScriptLanguage
}

export const isComponent = (file: string): boolean => /\.(?:svelte|vue|astro)$/.test(file)

function frontMatter(text: string): Array<Script> {
  const start = /^(?:\s|<!--(?:(?!-->)[^])*-->)*---/.exec(text)?.[0].length
  if (start === undefined) return []
  // A fence within a template or a comment is text.
  const tokens = /`(?:[^`\\]|\\[^])*`|(["'])(?:(?!\1)[^\\\r\n]|\\.)*\1|\/\/.*|\/\*[^]*?\*\/|^[ \t]*---(?!-)/gm
  const code = text.slice(start)
  const fence = [...code.matchAll(tokens)].find(([token]) => token.trimStart() === "---") ?? /^[ \t]*---/m.exec(code)
  return [{ start, end: start + (fence?.index ?? code.length), language: "ts" }]
}

const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(String.raw`\s${name}\s*=\s*["']?([\w/+-]*)`).exec(tag)?.[1]?.toLowerCase()

function languageOfTag(tag: string): ScriptLanguage | undefined {
  const name = attributeOf(tag, "lang") ?? attributeOf(tag, "type")?.replace(/^\w+\//, "") ?? "js"
  if (name === "ts" || name === "tsx" || name === "jsx") return name
  return name === "typescript" ? "ts" : /^(?:js|javascript|module)$/.test(name) ? "js" : undefined
}

/** Where the element that is open at `from` closes: at its closing tag, or at the end of the text. */
function closingOf(text: string, name: string, from: number): number {
  const tags =
    name === "template" ? /<!--[^]*?(?:-->|$)|<\/?template(?=[\s>])[^<>]*/g : new RegExp(`</${name}\\s*>`, "g")
  tags.lastIndex = from
  let depth = 1
  for (let found = tags.exec(text); found; found = tags.exec(text)) {
    if (found[0].startsWith("</")) depth--
    else if (!found[0].startsWith("<!") && !found[0].endsWith("/")) depth++
    if (depth === 0) return found.index
  }
  return text.length
}

/** A component's own scripts. One in a comment, a string, `<svelte:head>` or another of Vue's blocks is markup. */
function scriptBlocks(text: string, isVue: boolean): Array<Script> {
  const tags = /<!--[^]*?(?:-->|$)|(?<!["'`])<([a-z][\w:-]*)(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'<>])*>/g
  const scripts: Array<Script> = []
  for (let found = tags.exec(text); found; found = tags.exec(text)) {
    const [tag, name] = found
    if (name === undefined || tag.endsWith("/>")) continue
    if (!isVue && !/^(?:script|style|textarea|svelte:head)$/.test(name)) continue
    const [start, end] = [tags.lastIndex, closingOf(text, name, tags.lastIndex)]
    const language = name === "script" ? languageOfTag(tag) : undefined
    if (language) scripts.push({ start, end, language })
    tags.lastIndex = end
  }
  return scripts
}

/** The scripts of a component, in order. Any other file has none. */
export function scriptsOf(file: string, text: string): ReadonlyArray<Script> {
  if (!isComponent(file)) return []
  return file.endsWith(".astro") ? frontMatter(text) : scriptBlocks(text, file.endsWith(".vue"))
}

/** The one language that reads all of a component's scripts. Undefined for any other file. */
export function scriptLanguageOf(file: string, text: string): ScriptLanguage | undefined {
  if (!isComponent(file)) return undefined
  const languages = scriptsOf(file, text).map(({ language }) => language)
  const base = languages.some((language) => language.startsWith("ts")) ? "ts" : "js"
  return languages.some((language) => language.endsWith("x")) ? `${base}x` : base
}

/** The stretches of a component that lie around its scripts. */
function markupAround(scripts: ReadonlyArray<Script>, text: string): Array<string> {
  const starts = [0, ...scripts.map(({ end }) => end)]
  return starts.map((start, index) => text.slice(start, scripts[index]?.start))
}

/** A component with spaces in place of its markup, so that every position stays true. Any other file is all code. */
export function codeOf(file: string, text: string): string {
  if (!isComponent(file)) return text
  const scripts = scriptsOf(file, text)
  return markupAround(scripts, text)
    .map((markup, index) => {
      const script = scripts[index]
      return markup.replace(/[^\r\n]/g, " ") + (script ? text.slice(script.start, script.end) : "")
    })
    .join("")
}

/** Whether a component's markup may use a name: as it is, as a Svelte store, or in kebab case as a Vue tag or directive. */
export function isUsedInMarkup(file: string, text: string, name: string): boolean {
  if (!isComponent(file)) return false
  const plain = (word: string): string => word.replace(/[$-]/g, "").toLowerCase()
  const markup = markupAround(scriptsOf(file, text), text).join(" ")
  const words = markup.match(/[\p{ID_Continue}$-]+/gu) ?? []
  return words.some((word) => [word, ...word.split("-")].some((part) => plain(part) === plain(name)))
}
