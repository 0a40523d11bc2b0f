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

/** Whether a lint config of the project names one of these rules, other than to turn it off. Configs are read, never run. */
export function lintsFor(source: Source, ...rules: ReadonlyArray<string>): boolean {
  const text = configsOf(source)
  return (
    rules.some((rule) => text.includes(rule)) &&
    new RegExp(String.raw`(?<![\w-])(?:${rules.join("|")})["']?\s*:(?![\s[]*["']?(?:off|allow|0|false)\b)`).test(text)
  )
}
