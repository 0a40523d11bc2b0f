import * as path from "node:path"
import { ancestry } from "../../project/paths.ts"
import { type Decline, decline, type Site } from "../codemod.ts"
import { asObject, packageOf } from "./manifests.ts"

const PLATFORM = "@effect/platform"

/** Where this package gets one of the platform's services. In Effect 3 that is a package of its own, which it may lack. */
export function platformFor({ source, peek }: Site, inEffect4: { readonly stable: string; readonly prerelease: string }): string | Decline {
  const { version } = source.settings
  if (version === "unknown") return decline("the Effect version is unknown")
  if (version !== "3") return version === "4" ? inEffect4.stable : inEffect4.prerelease
  if (source.names.some((name) => name.source === PLATFORM || name.source.startsWith(`${PLATFORM}/`))) return PLATFORM
  const folder = path.dirname(source.file)
  const manifest = peek && packageOf(peek, folder)?.json
  const isDeclared = ["dependencies", "devDependencies", "peerDependencies"].some((key) => PLATFORM in asObject(manifest?.[key]))
  const isInstalled = (above: string): boolean => peek?.(path.join(above, "node_modules", PLATFORM, "package.json")) !== undefined
  return isDeclared || ancestry(folder).some(isInstalled) ? PLATFORM : decline(`the package does not depend on ${PLATFORM}`)
}
