import * as path from "node:path"
import { ancestry } from "../../core/paths.ts"
import type { Source } from "../../scan/analyse.ts"
import { perFile } from "../code/file.ts"

const CONFIG = /^(?:\.(?:ox|es)lintrc(?:\.\w+)?|(?:ox|es)lint\.config\.\w+|\.?biome\.jsonc?)$/

const configsOf = perFile(({ file, project: { reader } }: Source): string =>
  ancestry(path.dirname(file))
    .filter((folder) => reader.isFile(path.join(folder, "package.json")))
    .flatMap((folder) =>
      reader.files(folder).flatMap((name) => (CONFIG.test(name) ? reader.text(path.join(folder, name)) : []))
    )
    .join("\n")
)

/** oxlint also turns rules on by their category. */
const CATEGORIES: Readonly<Record<string, string>> = {
  "no-else-return": "pedantic",
  "max-classes-per-file": "pedantic",
  "sort-imports": "style",
  "prefer-default-export": "style",
  "group-exports": "style"
}

function settingsOf(text: string, name: string): Array<"on" | "off"> {
  const setting = new RegExp(String.raw`(?<![\w-])${name}["']?\s*:[\s[]*["']?(\w*)`, "g")
  const found = text.includes(name) ? Array.from(text.matchAll(setting)) : []
  return found.map(([, value = ""]) => (/^(?:off|allow|0|false)$/.test(value) ? "off" : "on"))
}

/** Whether a lint config of the project turns one of these rules on. Configs are read, never run. */
export function lintsFor(source: Source, ...rules: ReadonlyArray<string>): boolean {
  const text = configsOf(source)
  const categories = /\bcategories["']?\s*:\s*\{[^}]*/.exec(text)?.[0] ?? ""
  return rules.some((rule) => {
    const [own, category] = [settingsOf(text, rule), CATEGORIES[rule]]
    return (own.length > 0 || category === undefined ? own : settingsOf(categories, category)).includes("on")
  })
}
