import type * as Effect from "effect/Effect"
import * as path from "node:path"
import type { FileError } from "../../core/errors.ts"
import { relativePath } from "../../core/paths.ts"
import type { Disk } from "../../platform/disk.adapter.ts"
import { CONFIG_FILE, type Preset } from "../../workspace/config.ts"
import { edit, type Outcome } from "../change.ts"
import type { Detected } from "../detect.ts"

/** A config that exists is the team's own, and stays as it is. */
export function config({ root, installation }: Detected, preset: Preset): Effect.Effect<Outcome, FileError, Disk> {
  const schema = relativePath(root, path.join(installation.folder, "node_modules/efflint/efflint.schema.json"))
  const inNodeModules = installation.kind === "local" || installation.kind === "absent"
  const settings = { ...(inNodeModules && { $schema: schema.startsWith(".") ? schema : `./${schema}` }), preset }
  return edit(path.join(root, CONFIG_FILE), "settings", (text) => text || `${JSON.stringify(settings, null, 2)}\n`)
}
