import * as path from "node:path"
import { type Decline, decline, type Site } from "../codemod.ts"
import { asObject, packageOf } from "./manifests.ts"

const PLATFORM = "@effect/platform"

/** Where this package gets one of the platform's services. In Effect 3 that is a package of its own, which it may lack. */
export function platformFor({ source, peek }: Site, inEffect4: { readonly stable: string; readonly prerelease: string }): string | Decline {
  const { version } = source.settings
  if (version === "unknown") return decline("the Effect version is unknown")
  if (version !== "3") return version === "4" ? inEffect4.stable : inEffect4.prerelease
  if (source.names.some((name) => name.source === PLATFORM || name.source.startsWith(`${PLATFORM}/`))) return PLATFORM
  const manifest = peek && packageOf(peek, path.dirname(source.file))?.json
  const isDeclared = ["dependencies", "devDependencies", "peerDependencies"].some((key) => PLATFORM in asObject(manifest?.[key]))
  return isDeclared ? PLATFORM : decline(`the package does not depend on ${PLATFORM}`)
}
