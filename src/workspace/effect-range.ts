// What a dependency's specifier, as a package manager or Deno spells it, says about Effect's version.
import intersects from "semver/ranges/intersects.js"
import minVersion from "semver/ranges/min-version.js"
import validRange from "semver/ranges/valid.js"
import type { EffectVersion } from "../core/finding.ts"

/** Yarn percent-encodes the specifier that a patch wraps. */
const unescaped = (text: string): string =>
  text.replace(/%([2-7][\da-f])/gi, (_escape, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

/** A specifier without Yarn's `patch:` around it. Patches may be stacked. */
export function withoutPatches(specifier: string): string {
  const inner = /^patch:effect@([^#]*)/.exec(specifier)?.[1]
  return inner === undefined ? specifier : withoutPatches(unescaped(inner))
}

/** The ways to wrap a range, each of which captures it. */
const WRAPPERS = [
  /^(?:npm:\/?|workspace:|https?:\/\/.*\/(?:npm:)?\*?)effect@([^/?]*)/,
  /^(?:npm|workspace):(.*)/,
  /[/:]effect-(\d.*)\.t(?:ar\.)?gz(?:[#?]|$)/,
  /#(?:semver:|effect@)(.*)/
]

/** The semver range in a specifier. A tag or a path comes back as it is. */
export function rangeIn(specifier: string): string {
  const plain = withoutPatches(specifier.trim())
  const wrapped = WRAPPERS.map((wrapper) => wrapper.exec(plain)?.[1]).find((range) => range !== undefined)
  return wrapped === undefined ? plain : unescaped(wrapped)
}

/** The one major version that a version or range allows. */
export function versionOfRange(range: string): EffectVersion | undefined {
  // Nearly every range has this form, and semver would spend milliseconds on it.
  const [, major, zeros] = /^[~^]?([34])\.(?:(0\.0)-[\w.-]+|\d+\.\d+)$/.exec(range) ?? []
  if (major !== undefined) return major === "3" ? "3" : zeros ? "4-pre" : "4"
  if (validRange(range) === null) return undefined
  const lowest = minVersion(range)
  if (lowest?.major === 4) return lowest.version.startsWith("4.0.0-") ? "4-pre" : "4"
  return lowest?.major === 3 && !intersects(range, ">=4.0.0", { includePrerelease: true }) ? "3" : undefined
}

/** Whether a package that asks for `range` could be given `version`. A tag or a URL could give any. */
export const allows = (range: string, version: string): boolean =>
  validRange(range) === null || intersects(range, version, { includePrerelease: true })

const PINNED_IMPORT = /^(?:import|export|\})[^\n"'`=]*["'](npm:\/?effect@[^"'\n]+)/m

/** The version that a file's own imports name, as Deno lets them: `import { Effect } from "npm:effect@4"`. */
export function versionInImports(text: string): EffectVersion | undefined {
  const specifier = text.includes("effect@") ? PINNED_IMPORT.exec(text)?.[1] : undefined
  return specifier === undefined ? undefined : versionOfRange(rangeIn(specifier))
}
