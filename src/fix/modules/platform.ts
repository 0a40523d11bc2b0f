import * as path from "node:path"
import { ancestry } from "../../core/paths.ts"
import type { Source } from "../../scan/analyse.ts"
import { plainSpecifier } from "../../semantic/modules/packages.ts"
import { asObject } from "../../workspace/resolve/manifest.adapter.ts"
import { type Decline, decline, type Site } from "../codemod.ts"

const PLATFORM = "@effect/platform"

/** Whether a file can import a package: it does so already, its own package lists it, or it is installed. */
export function canImport({ file, model, project }: Source, name: string): boolean {
  const manifest = (): Readonly<Record<string, unknown>> | undefined => project.packageOf(file)?.manifest
  return (
    model.loads.some(({ specifier }) => `${plainSpecifier(specifier)}/`.startsWith(`${name}/`)) ||
    ["dependencies", "devDependencies", "peerDependencies"].some((key) => name in asObject(manifest()?.[key])) ||
    ancestry(path.dirname(file)).some((folder) =>
      project.reader.isFile(path.join(folder, "node_modules", name, "package.json"))
    )
  )
}

/** Where this package gets one of the platform's services. In Effect 3 that is a package of its own, which it may lack. */
export function platformFor(
  { source }: Site,
  inEffect4: { readonly stable: string; readonly prerelease: string }
): string | Decline {
  const { version } = source.settings
  if (version === "unknown") return decline("the Effect version is unknown")
  if (version !== "3") return version === "4" ? inEffect4.stable : inEffect4.prerelease
  return canImport(source, PLATFORM) ? PLATFORM : decline(`the package does not depend on ${PLATFORM}`)
}
