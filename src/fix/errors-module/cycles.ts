import type { Source } from "../../scan/analyse.ts"
import { isEffectPackage } from "../../semantic/modules/packages.ts"
import { perKey } from "../code/file.ts"
import { type Decline, decline } from "../codemod.ts"
import { loadsIn } from "../modules/loads.ts"

/** Every scan pays for the walk, so it is cut short. */
const MAX_MODULES = 300

/** The file of the same package that an import loads. Undefined for another package or an asset, and null if there is no telling. */
function loadedBy({ project }: Source, from: string, specifier: string): string | undefined | null {
  if (isEffectPackage(specifier)) return undefined
  const [found, own] = [project.resolve(from, specifier), project.packageOf(from)]
  if (found !== undefined)
    return specifier.startsWith(".") || project.packageOf(found)?.folder === own?.folder ? found : undefined
  const isAlias = /^(?:[~#$]|@\/)/.test(specifier) && !/\.(?![cm]?[jt]sx?$)\w+(?:\?.*)?$/.test(specifier)
  // The package's own name may lead to a build that has yet to be made, and from there to any of its files.
  return isAlias || `${specifier}/`.startsWith(`${own?.name}/`) ? null : undefined
}

/** A module and all of its package's that loading it loads. Undefined if they cannot all be told. */
const closureOf = perKey((source: Source, start): ReadonlySet<string> | undefined => {
  const files = new Set([start])
  for (const file of files) {
    const loads = loadsIn(source.project, file)
    if (!loads) return undefined
    for (const { specifier, isErased } of loads) {
      const loaded = isErased ? undefined : loadedBy(source, file, specifier)
      if (loaded === null || (loaded !== undefined && files.add(loaded).size > MAX_MODULES)) return undefined
    }
  }
  return files
})

/** A decline if loading `start` may load one of `others`. */
export function cycleFrom(
  source: Source,
  start: string | undefined | null,
  ...others: ReadonlyArray<string>
): Decline | undefined {
  if (start === undefined) return undefined
  const loaded = start === null ? undefined : closureOf(source, start)
  if (!loaded) return decline("a cycle of imports cannot be ruled out")
  return others.some((file) => loaded.has(file)) ? decline("the imports would form a cycle") : undefined
}

/** The same for what an import in the errors module loads. */
export const cycleThrough = (source: Source, errors: string, specifier: string): Decline | undefined =>
  cycleFrom(source, loadedBy(source, errors, specifier), errors, source.file)
