import { globTest } from "./globs.ts"

export type Role = "test" | "boundary" | "interior"

export interface RoleGlobs {
  readonly test?: ReadonlyArray<string> | undefined
  readonly boundary?: ReadonlyArray<string> | undefined
}

const SCRIPT = "{ts,tsx,mts,cts,js,jsx,mjs,cjs}"

export const defaultRoles = {
  test: [`*.{test,spec}.${SCRIPT}`, `*.{test,spec}.*.${SCRIPT}`, "{test,tests,__tests__,e2e,*-e2e}/"],
  boundary: [
    `*.{adapter,config}.${SCRIPT}`,
    `*.{adapter,config}.*.${SCRIPT}`,
    "{adapters,scripts}/",
    "*.{tsx,jsx}",
    `{main,index,server,worker,bin,cli}.${SCRIPT}`
  ]
} as const satisfies RoleGlobs

/** A configured list replaces the default one, which `"..."` stands for within it. */
export function roleTest(configured: RoleGlobs = {}): (relativePath: string) => Role {
  const globsOf = (role: keyof RoleGlobs): ReadonlyArray<string> =>
    (configured[role] ?? ["..."]).flatMap((glob) => (glob === "..." ? defaultRoles[role] : [glob]))
  const isTest = globTest(globsOf("test"))
  const isBoundary = globTest(globsOf("boundary"))
  return (file) => (isTest(file) ? "test" : isBoundary(file) ? "boundary" : "interior")
}
