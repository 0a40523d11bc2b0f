import * as path from "node:path"

/** `file` as seen from `folder`, with `/` on every system. */
export function relativePath(folder: string, file: string): string {
  const relative = file.startsWith(folder + path.sep) ? file.slice(folder.length + 1) : path.relative(folder, file)
  return path.sep === "/" ? relative : relative.replaceAll(path.sep, "/")
}

export function isWithin(folder: string, file: string): boolean {
  const relative = relativePath(folder, file)
  return relative !== ".." && !relative.startsWith("../") && !path.isAbsolute(relative)
}

/** `folder`, then each folder above it. */
export function ancestry(folder: string): Array<string> {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestry(parent)]
}

/** Code-unit order, which is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)
