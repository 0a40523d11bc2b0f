import * as fs from "node:fs"
import * as path from "node:path"

/** A link to a file elsewhere has two sets of neighbours, so a relative import cannot be written for it. */
export function isLinkedElsewhere(file: string): boolean {
  try {
    return (
      fs.lstatSync(file).isSymbolicLink() && path.dirname(fs.realpathSync(file)) !== fs.realpathSync(path.dirname(file))
    )
  } catch {
    return false
  }
}
