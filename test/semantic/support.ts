import * as path from "node:path"
import { withTexts, workingTreeReader } from "../../src/platform/file-reader.adapter.ts"
import { makeModel } from "../../src/semantic/model.ts"
import { makeProject } from "../../src/semantic/project.ts"

export const at = (file) => path.resolve("/project", file)

/** A project whose files are all in memory, and that counts how often each is read. */
export function projectOf(files) {
  const reader = withTexts(workingTreeReader, new Map(Object.entries(files).map(([file, text]) => [at(file), text])))
  const reads = []
  return { ...makeProject({ ...reader, text: (file) => (reads.push(file), reader.text(file)) }), reads }
}

export function modelOf(project, file, version = "3") {
  const ast = project.astOf(at(file), project.reader.text(at(file)))
  return makeModel({ file: at(file), ast, project, version, barrels: { specifiers: [], files: [] } })
}

/** The argument of each call of `probe`, in order. */
export const probesIn = (model) =>
  model
    .nodesOf("CallExpression")
    .filter(({ callee }) => callee.name === "probe")
    .map((call) => call.arguments[0])
