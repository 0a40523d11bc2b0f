// Compares the model's kinds with the types that the real compiler gives the same expressions.
import * as fs from "node:fs"
import * as path from "node:path"
import type { Node as CompilerNode, SourceFile } from "typescript/ast"
import { isCallExpression, isTaggedTemplateExpression } from "typescript/ast/is"
import { API, type Type } from "typescript/sync"
import type { EffectVersion } from "../src/core/finding.ts"
import { workingTreeReader } from "../src/platform/file-reader.adapter.ts"
import { makeModel } from "../src/semantic/model.ts"
import { makeProject } from "../src/semantic/project.ts"

/** The member that marks each kind's types, in Effect 3 and 4. In 3 an Effect is also a Stream, so the order matters. */
const MARKS = {
  Effect: /@EffectTypeId@|^~effect\/Effect$/,
  Stream: /@StreamTypeId@|^~effect\/Stream$/,
  Layer: /@LayerTypeId@|^~effect\/Layer$/,
  Promise: /^then$/
} as const

/** These can be yielded, but have done their work or need none. The model must not call them Effects. */
const NOT_IDLE = /^(?:(?:Runtime)?Fiber|Success|Failure|Some|None|Left|Right|\w*Ref|Deferred|Queue|Tag|Service)$/

export interface Comparison {
  /** How many calls the compiler takes for Effects, and those of them that the model does not. */
  effects: number
  readonly missed: Array<string>
  /** Each call to which the model gives one of the kinds above, and the compiler another. */
  readonly wrong: Array<string>
}

function callsIn(file: SourceFile): Array<CompilerNode> {
  const calls: Array<CompilerNode> = []
  const visit = (node: CompilerNode): void => {
    if (isCallExpression(node) || isTaggedTemplateExpression(node)) calls.push(node)
    node.forEachChild(visit)
  }
  visit(file)
  return calls
}

function kindOfType(type: Type): string {
  if (type.isIntrinsicType() && /^(?:any|error|never)$/.test(type.intrinsicName)) return "untyped"
  if (type.isUnionType()) {
    const [only = "other", other] = new Set(type.getTypes().map(kindOfType))
    return other === undefined ? only : "other"
  }
  const members = type.getApparentProperties().map(({ name }) => name)
  const [kind = "other"] = Object.entries(MARKS).find(([, mark]) => members.some((name) => mark.test(name))) ?? []
  return kind === "Effect" && NOT_IDLE.test(type.getSymbol()?.name ?? "") ? "other" : kind
}

/** Judges each call in the files of a tsconfig that are below `folder`. Their dependencies must be installed. */
export function compareKinds(tsconfig: string, folder: string, version: EffectVersion): Comparison {
  const api = new API({ cwd: path.dirname(tsconfig) })
  const comparison: Comparison = { effects: 0, missed: [], wrong: [] }
  try {
    const [compiled] = api.createSnapshot({ openProjects: [tsconfig] }).getProjects()
    if (!compiled) throw new Error(`${tsconfig} is not a project that the compiler can open`)
    const project = makeProject(workingTreeReader)
    const kinds = new Map<Type, string>()
    for (const name of compiled.program.getSourceFileNames()) {
      const file = path.resolve(name)
      if (!file.startsWith(folder + path.sep) || file.includes("node_modules")) continue
      const [source, ast] = [compiled.program.getSourceFile(name), project.astOf(file, fs.readFileSync(file, "utf8"))]
      if (!source || !ast) continue
      const model = makeModel({ file, ast, project, version, barrels: { specifiers: [], files: [] } })
      const calls = callsIn(source)
      for (const [index, type] of compiled.checker.getTypeAtLocation(calls).entries()) {
        const call = calls[index] as CompilerNode
        if (!type) continue
        if (!kinds.has(type)) kinds.set(type, kindOfType(type))
        const [start, actual] = [call.getStart(), kinds.get(type)]
        const claimed = model.kindOf(model.valueOf(model.nodeAt({ start, end: call.end })))
        if (actual === "Effect") comparison.effects++
        if (claimed === actual || actual === "untyped" || !(claimed in MARKS || actual === "Effect")) continue
        const place = `${path.relative(folder, file)}:${source.text.slice(0, start).split("\n").length}`
        if (actual === "Effect") comparison.missed.push(`${place} ${source.text.slice(start, call.end).split("\n")[0]}`)
        if (!(claimed in MARKS)) continue
        comparison.wrong.push(
          `${place} is called ${claimed}, but is ${compiled.checker.typeToString(type).slice(0, 100)}`
        )
      }
    }
  } finally {
    api.close()
  }
  return comparison
}
