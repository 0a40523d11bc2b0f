import { cached } from "../core/cached.ts"
import { globTest } from "./globs.ts"

export type Role = "test" | "boundary" | "interior"

export interface RoleGlobs {
  readonly test?: ReadonlyArray<string> | undefined
  readonly boundary?: ReadonlyArray<string> | undefined
}

const SCRIPT = "{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
const TEST_SUPPORT = "testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils"

export const defaultRoles = {
  test: [
    `*.{test,spec,test-d,tst,e2e,bench,stories,mock,fixture,fixtures}.${SCRIPT}`,
    `*.{test,spec}.*.${SCRIPT}`,
    `{${TEST_SUPPORT}}.${SCRIPT}`,
    `*.{${TEST_SUPPORT}}.${SCRIPT}`,
    "{test,tests,__tests__,typetest,dtslint,e2e,*-e2e,__mocks__,__fixtures__}/",
    `{${TEST_SUPPORT}}/`
  ],
  boundary: [
    `*.{adapter,config}.${SCRIPT}`,
    `*.{adapter,config}.*.${SCRIPT}`,
    "{adapters,scripts,examples}/",
    "*.{tsx,jsx}",
    "*.{svelte,vue,astro}",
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

/** The roles that a file may still get from its package or its code. That is a part of `"..."`, which `!glob` can take back. */
export function inferredRolesTest(configured: RoleGlobs = {}): (relativePath: string) => ReadonlyArray<Role> {
  const tests = (["test", "boundary"] as const).map((role) => {
    const globs = configured[role]?.map((glob) => (glob === "..." ? "*" : glob))
    return { role, allows: globs && globTest(globs) }
  })
  // Files share these lists, so that the cache hashes each once.
  const shared = cached((key: string) => key.split(" ").filter(Boolean) as Array<Role>)
  return (file) => shared(tests.map(({ role, allows }) => ((allows?.(file) ?? true) ? role : "")).join(" "))
}

export interface FileGlobs {
  readonly ignore?: ReadonlyArray<string> | undefined
  readonly roles?: RoleGlobs | undefined
}

/** Whether a file, by its path below the project's root, is neither ignored nor a test. */
export const isProductFile = ({ ignore = [], roles }: FileGlobs, relativePath: string): boolean =>
  !globTest(ignore)(relativePath) && roleTest(roles)(relativePath) !== "test"
