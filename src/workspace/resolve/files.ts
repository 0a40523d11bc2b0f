import * as path from "node:path"
import { cached } from "../../core/cached.ts"
import type { FileReader } from "../../platform/file-reader.adapter.ts"
import { type Manifest, parseManifest } from "./manifest.adapter.ts"

export interface Package {
  readonly folder: string
  readonly name: string | undefined
  readonly manifest: Manifest
}

/** A reader that is asked each question once, and that sees nothing inside `node_modules`. */
export interface Files extends Omit<FileReader, "files"> {
  /** Undefined when there is no such file. */
  readonly manifest: (file: string) => Manifest | undefined
  /** The package whose package.json is in this very folder. */
  readonly packageAt: (folder: string) => Package | undefined
  readonly packageAbove: (folder: string) => Package | undefined
  readonly denoConfigAt: (folder: string) => Manifest | undefined
}

const isInstalled = (file: string): boolean => /[\\/]node_modules(?:[\\/]|$)/.test(file)

export const toPackage = (folder: string, manifest: Manifest): Package => ({
  folder,
  name: typeof manifest.name === "string" ? manifest.name : undefined,
  manifest
})

/** The first result that is not undefined. Later items are not tried, so they cost no reads. */
export function firstOf<A, B>(items: Iterable<A>, attempt: (item: A) => B | undefined): B | undefined {
  for (const item of items) {
    const result = attempt(item)
    if (result !== undefined) return result
  }
  return undefined
}

/** What `lookIn` finds in a folder, or else in the nearest one above it. */
export function nearest<A>(lookIn: (folder: string) => A | undefined): (folder: string) => A | undefined {
  const search: (folder: string) => A | undefined = cached(
    (folder) => lookIn(folder) ?? (path.dirname(folder) === folder ? undefined : search(path.dirname(folder)))
  )
  return search
}

export function makeFiles(reader: FileReader): Files {
  const text = cached((file: string) => (isInstalled(file) ? undefined : reader.text(file)))
  const manifest = cached((file: string) => {
    const stored = text(file)
    return stored === undefined ? undefined : parseManifest(stored)
  })
  const packageAt = cached((folder: string) => {
    const found = manifest(path.join(folder, "package.json"))
    return found && toPackage(folder, found)
  })
  return {
    text,
    isFile: cached((file) => !isInstalled(file) && reader.isFile(file)),
    folders: cached((folder) => (isInstalled(folder) ? [] : reader.folders(folder).toSorted())),
    manifest,
    packageAt,
    packageAbove: nearest(packageAt),
    denoConfigAt: cached(
      (folder) => manifest(path.join(folder, "deno.json")) ?? manifest(path.join(folder, "deno.jsonc"))
    )
  }
}
