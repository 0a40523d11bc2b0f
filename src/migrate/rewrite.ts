import type { SgNode } from "@ast-grep/napi"
import type { Place } from "../fix/edits.ts"
import type { OldApi } from "./effect4.ts"
import type { Facts } from "./facts.ts"
import type { Module } from "./meaning.ts"
import type { Piece } from "./template.ts"

/**
 * - `removed`: Effect 4 has nothing that a rule can put in its place.
 * - `changed`: it exists, and takes or gives something else.
 * - `behaviour`: it compiles, and acts differently.
 * - `package`: a dependency that needs a decision.
 * - `unreadable`: a file that could not be migrated at all.
 */
export type ManualKind = "removed" | "changed" | "behaviour" | "package" | "unreadable"

/** One file, while it is migrated. Every rewrite sees its Effect 3 code, whatever the others do to it. */
export interface Migration extends Module {
  readonly facts: () => Facts
  /** The first replacement of a place wins. Those within it count only where the piece holds that part of the file. */
  readonly replace: (place: Place, piece: Piece) => void
  /** Puts code around a place, outside any replacement of it. The piece must hold the place. */
  readonly wrap: (place: Place, piece: Piece) => void
  readonly isReplaced: (place: Place) => boolean
  /** Leaves a TODO above a place, unless another rewrite removes that place. */
  readonly todo: (place: Place, kind: ManualKind, message: string) => void
  /** How to write a top-level name of another file here. It is imported if need be. */
  readonly importFrom: (module: Module, name: string) => Piece
}

/** A reference to a part of Effect 3. */
export interface Use {
  readonly file: Migration
  readonly api: OldApi
  /** As `nameOf` gives it. */
  readonly name: string
  readonly node: SgNode
  /** The call or `new` of which it is the callee. */
  readonly call: SgNode | undefined
  readonly args: ReadonlyArray<SgNode>
}

/** Gives what takes the place of the call, or of the bare reference. With nothing, the table of names has its turn. */
export type Rewrite = (use: Use) => Piece | undefined | void

/** `owner.name`, where the name is one that a family watches. */
export interface Access {
  readonly file: Migration
  readonly node: SgNode
  readonly owner: SgNode
  readonly property: SgNode
  readonly call: SgNode | undefined
  readonly args: ReadonlyArray<SgNode>
}

/** Rewrites that belong together, by what sets each off. */
export interface Family {
  /** By the name that `nameOf` gives. Several families may have a rewrite for one name. */
  readonly apis?: Readonly<Record<string, Rewrite>>
  readonly properties?: Readonly<Record<string, (access: Access) => Piece | undefined | void>>
  /** For what neither sets off. It runs once, after them. */
  readonly file?: (file: Migration) => void
}

/** One rewrite under several names. */
export const forAll = <A>(names: string, rewrite: A, prefix = ""): Record<string, A> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [prefix + name, rewrite]))
