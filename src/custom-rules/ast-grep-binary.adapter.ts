// @ast-grep/cli has an install script, which pnpm refuses with an error. So efflint depends on its binaries directly.
import * as fs from "node:fs"
import { createRequire } from "node:module"
import * as path from "node:path"

/** The ends of the packages' names. Yarn 1 installs both of Linux's. */
const ABIS: Partial<Record<NodeJS.Platform, ReadonlyArray<string>>> = { linux: ["-gnu", "-musl"], win32: ["-msvc"] }

function binaryIn(name: string): string | undefined {
  try {
    const manifest = createRequire(path.join(import.meta.dirname, "index.js")).resolve(`${name}/package.json`)
    return path.join(path.dirname(manifest), process.platform === "win32" ? "ast-grep.exe" : "ast-grep")
  } catch {
    return undefined
  }
}

const usesMusl = (): boolean => fs.existsSync(`/lib/ld-musl-${process.arch === "x64" ? "x86_64" : "aarch64"}.so.1`)

/** The path of the ast-grep that was installed with efflint. */
export function astGrepBinary(): string {
  const names = (ABIS[process.platform] ?? [""]).map((abi) => `@ast-grep/cli-${process.platform}-${process.arch}${abi}`)
  const found = names.flatMap((name) => binaryIn(name) ?? []).at(usesMusl() ? -1 : 0)
  if (found === undefined) throw new Error(`${names[0]} is not installed; install again with optional dependencies`)
  return found
}
