import * as path from "node:path"
import { relativePath } from "../core/paths.ts"
import type { FileReader } from "../platform/file-reader.adapter.ts"
import { type Node, type NodeOf, unwrapped } from "../syntax/ast.ts"
import { linesOf } from "../syntax/lines.ts"
import { ignoreFileOf, isGitIgnored } from "../workspace/ignore-files.ts"
import type { Model } from "./model.ts"

export interface Namesake {
  readonly name: string
  /** Below the package's folder, with its line. Undefined in the file that was asked about. */
  readonly place: string | undefined
}

/** The key that a top-level class declares. One that extends another service shares its key by design. */
function keyOf(model: Model, node: Node): string | undefined {
  const isTopLevel = node.parent?.type === "Program" || node.parent?.parent?.type === "Program"
  if (node.type !== "ClassDeclaration" || !isTopLevel || !node.superClass) return undefined
  const value = unwrapped(node.superClass).type === "CallExpression" ? model.valueOf(node.superClass) : undefined
  const key = value?.is === "class" && value.role === "service" ? value.key?.() : undefined
  return key?.is === "string" ? key.text : undefined
}

const classesWith = (model: Model, key: string): Array<NodeOf<"ClassDeclaration">> =>
  model.nodesOf("ClassDeclaration").filter((node) => keyOf(model, node) === key)

const exportsNothing = ({ program }: Model): boolean => !program.body.some(({ type }) => type.startsWith("Export"))

/** Compiled JavaScript declares each service of its source again. */
const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

/** By the .gitignore files from the package's folder down. */
function isIgnoredByGit(reader: FileReader, root: string, file: string): boolean {
  const names = relativePath(root, file).split("/")
  const ignoreFiles = names.map((_, depth) => {
    const folder = path.join(root, ...names.slice(0, depth))
    return ignoreFileOf(folder, reader.text(path.join(folder, ".gitignore")) ?? "")
  })
  return isGitIgnored(ignoreFiles, file, "")
}

/** Another service of the package with the key of this class, among the files for which `counts` holds. */
export function namesakeOf(model: Model, service: Node, counts: (file: string) => boolean): Namesake | undefined {
  const key = keyOf(model, service)
  if (key === undefined) return undefined
  const nameOf = ({ id }: NodeOf<"ClassDeclaration">): string => id?.name ?? "default"
  const near = classesWith(model, key).find((other) => other !== service)
  if (near) return { name: nameOf(near), place: undefined }

  const folder = model.project.packageOf(model.file)?.folder
  if (folder === undefined) return undefined
  for (const file of model.project.filesWithKey(folder, key)) {
    if (file === model.file || isTypeScript(file) !== isTypeScript(model.file) || !counts(file)) continue
    const text = isIgnoredByGit(model.project.reader, folder, file) ? "" : (model.project.reader.text(file) ?? "")
    const its = model.modelOf(file, text)
    const [found] = its ? classesWith(its, key) : []
    // Two files that export nothing are two programs.
    if (!its || !found || [model, its].every(exportsNothing)) continue
    const { line } = linesOf(text).positionAt(found.start)
    return { name: nameOf(found), place: `${relativePath(folder, file)}:${line}` }
  }
  return undefined
}
