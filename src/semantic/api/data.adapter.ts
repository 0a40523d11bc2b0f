import * as fs from "node:fs"
import * as path from "node:path"

export const dataFileName = (version: 3 | 4): string => `effect-${version}.txt`

/** The build copies the data files beside the bundles, so one path serves both them and the source. */
export const readDataFile = (version: 3 | 4): Buffer =>
  fs.readFileSync(path.join(import.meta.dirname, dataFileName(version)))
