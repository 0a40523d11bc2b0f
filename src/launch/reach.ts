/** How much of efflint a run went through. V8 caches only code that has run, so a run that went further renews the cache. */
export const REACH = { nothing: 0, scanned: 1, found: 2 } as const

/** The launcher and the bundle that it starts share no module. */
const KEY = Symbol.for("efflint/reach")
const shared = globalThis as { [KEY]?: number }

export const reachSoFar = (): number => shared[KEY] ?? REACH.nothing

export function noteReach(reach: number): void {
  shared[KEY] = Math.max(reachSoFar(), reach)
}
