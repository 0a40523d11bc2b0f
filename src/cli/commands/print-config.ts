import * as Effect from "effect/Effect"
import * as path from "node:path"
import { makeSettingsLookup } from "../../check/settings.ts"
import { UsageError } from "../../core/errors.ts"
import { compareText, relativePath } from "../../core/paths.ts"
import { printableJson } from "../../core/printable.ts"
import { Disk } from "../../platform/disk.adapter.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { ruleDocs } from "../../rules/catalog.ts"
import { globTest } from "../../workspace/globs.ts"
import { missingPath } from "../../workspace/missing-path.ts"
import { Projects } from "../../workspace/projects.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { type GateFlags, withGate } from "./with-gate.ts"

/** The settings of one file, which need not exist, or of an ordinary file in one folder. */
export const printConfig = (flags: GateFlags) =>
  withGate(
    flags,
    Effect.fnUntraced(function* (options) {
      const [given, ...others] = options.paths
      if (given === undefined || others.length > 0)
        return yield* new UsageError({ message: "--print-config takes one file or folder." })
      const kind = yield* (yield* Disk).kind(given)
      if (kind === undefined && !sourceFiles.matches(given)) return yield* missingPath(given)
      const file = kind === "directory" ? path.join(given, "module.ts") : given

      const { root, config, ignores } = yield* (yield* Projects).of(path.dirname(file))
      const settings = yield* (yield* makeSettingsLookup(options))(file)
      const covering = (config.value.overrides ?? []).filter(({ files }) => globTest(files)(settings.path))
      const shown = (absolute: string): string => relativePath(process.cwd(), absolute) || "."
      const ids = [...new Set([...ruleDocs.keys(), ...settings.ownRuleIds])].sort(compareText)
      const printed = {
        version: 1,
        path: shown(given),
        root: shown(root),
        configFiles: config.files.map(shown),
        config: config.value,
        ignored: ignores(file),
        role: settings.role,
        effectVersion: settings.version,
        scope: settings.scope,
        preset: options.preset ?? [config.value, ...covering].findLast(({ preset }) => preset)?.preset ?? "recommended",
        rules: Object.fromEntries(ids.map((id) => [id, settings.severities[id] ?? "off"]))
      }
      yield* (yield* Stdio).out(`${printableJson(printed, 2)}\n`)
    })
  )
