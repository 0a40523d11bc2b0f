import * as Effect from "effect/Effect"
import { askGit, type Git } from "../platform/git.adapter.ts"

type Origin = Effect.Effect<string | undefined, never, Git>

/** `github:owner/repo`, if the folder's `origin` remote is on GitHub. */
export const originOf = (folder: string): Origin =>
  Effect.map(askGit(folder, ["remote", "get-url", "origin"]), (url = "") => {
    const repository = /(?:^|[@/])github\.com[:/]([^/]+\/[^/]+?)(?:\.git)?\/*$/.exec(url)?.[1]
    return repository && `github:${repository}`
  })

/** Whether an anchor with this `origin` counts here. Git is asked only if it names one. */
export const countsHere = (origin: string | undefined, here: Origin): Effect.Effect<boolean, never, Git> =>
  origin === undefined
    ? Effect.succeed(true)
    : Effect.map(here, (actual) => actual?.toLowerCase() === origin.toLowerCase())
