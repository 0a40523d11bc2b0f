import * as Layer from "effect/Layer"
import { type Disk, DiskLive } from "../platform/disk.adapter.ts"
import { type Git, GitLive } from "../platform/git.adapter.ts"
import { type Stdio, StdioLive } from "../platform/stdio.adapter.ts"

/** What every command may ask for. */
export type Services = Disk | Git | Stdio

export const ServicesLive: Layer.Layer<Services> = Layer.mergeAll(DiskLive, GitLive, StdioLive)
