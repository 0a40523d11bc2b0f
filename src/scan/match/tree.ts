import type { SgNode } from "@ast-grep/napi"
import { firstPast } from "../../core/bisect.ts"
import type { Extent } from "../../core/edit.ts"
import { extentOf } from "../../syntax/parse.ts"

/** A syntax node that knows its place among its siblings. It asks napi for nothing before it is needed, and nothing twice. */
export class Branch implements Extent {
  readonly node: SgNode
  readonly parent: Branch | undefined
  readonly index: number
  private knownKind: string | undefined
  private knownExtent: Extent | undefined
  private knownChildren: ReadonlyArray<Branch> | undefined
  private knownFields: Map<string, Branch | undefined> | undefined

  constructor(node: SgNode, index = 0, parent?: Branch) {
    this.node = node
    this.parent = parent
    this.index = index
  }

  get kind(): string {
    return (this.knownKind ??= String(this.node.kind()))
  }

  get start(): number {
    return (this.knownExtent ??= extentOf(this.node)).start
  }

  get end(): number {
    return (this.knownExtent ??= extentOf(this.node)).end
  }

  get children(): ReadonlyArray<Branch> {
    return (this.knownChildren ??= this.node.children().map((node, index) => new Branch(node, index, this)))
  }

  field(name: string): Branch | undefined {
    const fields = (this.knownFields ??= new Map())
    if (!fields.has(name)) {
      const id = this.node.field(name)?.id()
      fields.set(name, id === undefined ? undefined : this.children.find(({ node }) => node.id() === id))
    }
    return fields.get(name)
  }

  childAt(offset: number): Branch | undefined {
    return this.children[firstPast(this.children, ({ end }) => end > offset)]
  }

  /** The children that hold any of these offsets, which are in order. */
  childrenHolding(offsets: ReadonlyArray<number>): Array<Branch> {
    const found: Array<Branch> = []
    const from = (offset: number): number => offsets[firstPast(offsets, (at) => at >= offset)] ?? Infinity
    for (let at = from(this.start); at < this.end;) {
      const child = this.childAt(at)
      if (!child) break
      found.push(child)
      at = from(child.end)
    }
    return found
  }
}

/** The branch for a node below `root`. A token that the parser assumed has no extent, and so no branch. */
export function locate(root: Branch, node: SgNode): Branch | undefined {
  const [id, offset] = [node.id(), node.range().start.index]
  let branch: Branch | undefined = root
  while (branch && !(branch.start === offset && branch.node.id() === id)) branch = branch.childAt(offset)
  return branch
}

/** The branches that start in a stretch, ends included, and hold its end. */
export function branchesAt(root: Branch, { start, end }: Extent): Array<Branch> {
  const branches: Array<Branch> = []
  for (let branch: Branch | undefined = root; branch; branch = branch.childAt(end))
    if (branch.start >= start && branch.start <= end) branches.push(branch)
  return branches
}

export function everyBranch(root: Branch): Array<Branch> {
  const branches = [root]
  for (const branch of branches) for (const child of branch.children) branches.push(child)
  return branches
}
