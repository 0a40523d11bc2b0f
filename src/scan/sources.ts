import type { Wanted } from "../project/discovery.ts"

/** The files that rules run on. */
export const sourceFiles: Wanted = {
  matches: (name) => /\.(?:[cm]?[jt]s|[jt]sx)$/.test(name) && !/\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(name)
}

export const MAX_FILE_BYTES = 8 * 2 ** 20
