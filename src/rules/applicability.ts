import { cached } from "../core/cached.ts"
import { globTest } from "../workspace/globs.ts"
import type { Role } from "../workspace/roles.ts"
import type { Rule } from "./definition.ts"

const testOf = cached(globTest)

/**
 * Whether a rule runs on a file of this role, at this path below the project's root. `only` counts below the file's
 * package, since a package called `domain` is a layer and not a folder of models.
 */
export function appliesTo({ metadata }: Rule, role: Role, path: string, pathInPackage: () => string): boolean {
  const { roles, only, except } = metadata
  if (!roles.includes(role) || (except && testOf(except)(path))) return false
  return !only || (testOf(only)(path) && testOf(only)(pathInPackage()))
}
