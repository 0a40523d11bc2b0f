// What a thread's scans have read of other files. The cache keeps it, to tell later which results still hold.
import { cached } from "../../core/cached.ts"
import { IS_BARREL } from "../../fix/errors-module/loading.ts"
import { LOADS } from "../../fix/modules/loads.ts"
import { type FileReader, workingTreeReader } from "../../platform/file-reader.adapter.ts"
import type { FileResult } from "../../scan/job.ts"
import { type Dependency, partOf } from "../../semantic/modules/dependencies.ts"
import { SPECIFIERS } from "../../semantic/modules/distance.ts"
import type { Fact } from "../../semantic/modules/facts.ts"
import { printExports } from "../../semantic/modules/summary.ts"
import { makeProject, type Project } from "../../semantic/project.ts"
import { digest, stampOf, stampOrGap } from "./stamps.adapter.ts"

export type Read = keyof FileReader

/** One question to the file system: the path's stamp before it, and the digest of its answer. */
export type Observation = readonly [read: Read, path: string, stamp: string | null, answer: string]

/** Plain data, since it crosses threads. */
export interface Inputs {
  readonly observations: Array<Observation>
  /** By file: its exports, as `printExports` gives them. */
  readonly exports: Array<readonly [file: string, exports: string]>
  /** The declarations and facts that results rest on. */
  readonly parts: Array<readonly [Dependency, digest: string]>
}

export const answerOf = (answer: ReturnType<FileReader[Read]>): string =>
  typeof answer === "string" || typeof answer === "object" ? digest(String(answer)) : String(answer)

const FACTS: ReadonlyArray<Fact<unknown>> = [SPECIFIERS, LOADS, IS_BARREL]

/** Undefined for a dependency that is on no part of one file. */
export function digestOfPart(project: Project, dependency: Dependency): string | undefined {
  const part = partOf(dependency)
  if (!part) return undefined
  const value =
    part.kind === "declaration"
      ? project.declarationOf(part.file, part.id)
      : project.factOf(FACTS.find(({ name }) => name === part.id) as Fact<unknown>, part.file)
  return digest(JSON.stringify(value ?? null))
}

export interface Recorder {
  /** On the working tree. */
  readonly project: Project
  /** What is new since the last call, given the results since then. */
  readonly take: (results: ReadonlyArray<FileResult>) => Inputs
}

export function makeRecorder(): Recorder {
  let inputs: Inputs = { observations: [], exports: [], parts: [] }
  const [answers, digested] = [new Map<string, string>(), new Set<Dependency>()]
  const stampOfFolder = cached(stampOf)

  const observing =
    <A extends ReturnType<FileReader[Read]>>(read: Read, ask: (path: string) => A) =>
    (path: string): A => {
      // The stamp is taken before the read, so an edit in between leaves one that matches nothing.
      const [stamp, answer] = [stampOrGap(path, stampOfFolder), ask(path)]
      const [key, given] = [`${read} ${path}`, answerOf(answer)]
      if (answers.get(key) !== given) inputs.observations.push([read, path, stamp, given])
      answers.set(key, given)
      return answer
    }
  const { text, isFile, files, folders } = workingTreeReader
  const reader: FileReader = {
    text: observing("text", text),
    isFile: observing("isFile", isFile),
    files: observing("files", files),
    folders: observing("folders", folders)
  }
  const project = makeProject(reader, (file, exports) => inputs.exports.push([file, printExports(exports)]))

  function take(results: ReadonlyArray<FileResult>): Inputs {
    for (const dependency of results.flatMap(({ dependencies }) => dependencies)) {
      const answer = digested.has(dependency) ? undefined : digestOfPart(project, dependency)
      if (answer !== undefined) inputs.parts.push([dependency, answer])
      digested.add(dependency)
    }
    const taken = inputs
    inputs = { observations: [], exports: [], parts: [] }
    return taken
  }

  return { project, take }
}
