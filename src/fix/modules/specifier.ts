import * as path from "node:path"
import type { Source } from "../../scan/analyse.ts"
import { readImports } from "../../syntax/imports.ts"
import { isTypeScript } from "../code/file.ts"
import type { Peek } from "../codemod.ts"
import { compilerOption, packageOf } from "./manifests.ts"

type Ending = "ts" | "js" | "none"

function endingIn(text: string): Ending | undefined {
  const relative = readImports(text).map(({ source }) => source).filter((source) => source.startsWith("."))
  if (relative.some((source) => /\.[cm]?tsx?$/.test(source))) return "ts"
  // A real .js file is named in full under any convention.
  if (relative.some((source) => /\/[^./]+$/.test(source))) return "none"
  return relative.some((source) => /\.[cm]?jsx?$/.test(source)) ? "js" : undefined
}

function endingByConfig(peek: Peek, file: string): Ending {
  const folder = path.dirname(file)
  const option = (name: string): unknown => compilerOption(peek, folder, name)?.value
  if (!isTypeScript(file)) return "js"
  if (option("allowImportingTsExtensions") === true || option("rewriteRelativeImportExtensions") === true) return "ts"
  const resolution = String(option("moduleResolution") ?? option("module") ?? "")
  if (/^node(?:next|1[6-9]|[2-9]\d)$/i.test(resolution)) return "js"
  return resolution === "" && packageOf(peek, folder)?.json.type === "module" ? "js" : "none"
}

/** How a file imports another from its own folder: as it or its neighbours import the rest, else as its tsconfig calls for. */
export function specifierFor({ file, text }: Source, target: string, peek: Peek): string {
  const { dir, name, ext } = path.parse(target)
  const ending = endingIn(text) ?? endingIn(peek(target) ?? "") ?? endingIn(peek(path.join(dir, `index${ext}`)) ?? "") ?? endingByConfig(peek, file)
  if (ending === "none" && /^\.[jt]sx?$/.test(ext)) return `./${name}`
  return `./${name}${ending === "ts" ? ext : ext.replace(/tsx?$/, "js")}`
}
