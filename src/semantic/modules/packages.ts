// Which specifiers are Effect's own.
import { apiTable } from "../api/table.ts"

const EFFECT_PACKAGE = /^effect$|^(?:effect|@effect|@effect-atom)\//

/** A specifier less Deno's `npm:` and version. */
export const plainSpecifier = (specifier: string): string =>
  specifier.startsWith("npm:") ? specifier.replace(/^npm:\/?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?/, "$1") : specifier

export const isEffectPackage = (specifier: string): boolean => EFFECT_PACKAGE.test(plainSpecifier(specifier))

/** The module that a specifier of Effect's names: `Ref` for "effect/Ref", and none for a barrel such as "effect". */
export const moduleNamedBy = (specifier: string): string | undefined => /\/([A-Z][^/]*)$/.exec(specifier)?.[1]

/** Whether `export * from` one of Effect's specifiers gives this name, in either major version. */
export const effectExports = (specifier: string, name: string): boolean =>
  ([4, 3] as const).some((version) => {
    const table = apiTable(version)
    if (moduleNamedBy(specifier) === undefined) return table.barrelExports(specifier, name)
    const member = `${table.moduleOf(specifier)}.${name}`
    return (table.valueOf(member) ?? table.typeOf(member)) !== undefined
  })
