/** How much of efflint a run went through. V8 caches only code that has run, so a run that went further renews the cache. */
export const WARMTH = { nothing: 0, scanned: 1, found: 2 } as const

/** The launcher and the bundle that it starts share no module. */
const KEY = Symbol.for("efflint/warmth")
const shared = globalThis as { [KEY]?: number }

export const warmthSoFar = (): number => shared[KEY] ?? WARMTH.nothing

export function noteWarmth(warmth: number): void {
  shared[KEY] = Math.max(warmthSoFar(), warmth)
}
