// Which Effect a lockfile holds. Lockfiles are large, so each is searched and not parsed.
import { versionOfRange } from "./effect-range.ts"

/** Each captures a release of `effect`, and of no package whose name only ends so. */
export const LOCKFILES: Readonly<Record<string, RegExp>> = {
  "pnpm-lock.yaml": /^ +['/]?effect@(\d[^:('\s]*)/gm,
  "bun.lock": /\["effect@(\d[^"]*)"/g,
  "package-lock.json": /node_modules\/effect": \{\s*"version": "([^"]+)"/g,
  "yarn.lock": /^"?effect@.*:\r?\n +version:? "?([^"\s]+)/gm
}

/** A release in a lockfile, if all that it holds are of one version of Effect. */
export function lockedRelease(text: string, pattern: RegExp): string | undefined {
  const releases = Array.from(text.matchAll(pattern), ([, release = ""]) => release)
  return new Set(releases.map(versionOfRange)).size === 1 ? releases[0] : undefined
}
