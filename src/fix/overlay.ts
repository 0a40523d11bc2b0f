import * as path from "node:path"
import { withTexts } from "../platform/file-reader.adapter.ts"
import { makeFacts } from "../semantic/modules/facts.ts"
import { makeLinks } from "../semantic/modules/links.ts"
import { type Exports, printExports, summarise, type Summary } from "../semantic/modules/summary.ts"
import type { Project } from "../semantic/project.ts"

/** A project in which some files have a new text, and that keeps all that is known of the others. */
export interface Overlay {
  readonly project: Project
  readonly set: (file: string, text: string, isNew: boolean) => void
}

const stemOf = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, "")

export function overlayOn(base: Project): Overlay {
  const texts = new Map<string, string>()
  const stems = new Map<string, string>()
  const summaries = new Map<string, Summary | undefined>()
  const reader = withTexts(base.reader, texts)
  const facts = makeFacts(reader)

  function summaryOf(file: string): Summary | undefined {
    const text = texts.get(file)
    if (text === undefined) return base.summaryOf(file)
    if (!summaries.has(file)) {
      const ast = base.astOf(file, text)
      summaries.set(file, ast && summarise(ast))
    }
    return summaries.get(file)
  }

  // A file that a fix creates is imported by a relative path.
  const resolve: Project["resolve"] = (from, specifier) =>
    base.resolve(from, specifier) ??
    (specifier.startsWith(".") ? stems.get(stemOf(path.resolve(from, "..", specifier))) : undefined)

  // The links rest on these exports, and hold until one of them changes or a file is added.
  const followed = new Map<string, Exports | undefined>()
  function exportsOf(file: string): Exports | undefined {
    followed.set(file, summaryOf(file))
    return followed.get(file)
  }

  let links = makeLinks(exportsOf, resolve)
  const current = (): Pick<Project, "linkOf" | "namesOnTheWay"> => (texts.size === 0 ? base : links)
  return {
    project: {
      ...base,
      reader,
      factOf: (fact, file) => (texts.has(file) ? facts : base).factOf(fact, file),
      summaryOf,
      resolve,
      declarationOf: (file, id) => (texts.has(file) ? summaryOf(file)?.declarations[id] : base.declarationOf(file, id)),
      linkOf: (file, name) => current().linkOf(file, name),
      namesOnTheWay: (file, name) => current().namesOnTheWay(file, name)
    },
    set: (file, text, isNew) => {
      texts.set(file, text)
      stems.set(stemOf(file), file)
      summaries.delete(file)
      facts.forget(file)
      const isSame = !followed.has(file) || printExports(followed.get(file)) === printExports(summaryOf(file))
      if (isSame && !isNew) return
      followed.clear()
      links = makeLinks(exportsOf, resolve)
    }
  }
}
