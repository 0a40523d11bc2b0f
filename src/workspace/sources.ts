import type { Wanted } from "./discovery.ts"

/** The files that rules run on. */
export const sourceFiles: Wanted = {
  matches: (name) =>
    /\.(?:[cm]?[jt]s|[jt]sx|svelte|vue|astro)$/.test(name) && !/\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(name)
}
