import type { Rule } from "./definition.ts"

/** The files that a rule runs on, as a sentence. */
export function whereItRuns({ metadata: { roles, everyFile } }: Rule): string {
  const files = roles.includes("test")
    ? "all files, tests too"
    : roles.includes("boundary")
      ? "all files but tests"
      : "interior files"
  return `Runs on ${everyFile ? `${files}, whether or not they import Effect` : files.replace("files", "Effect files")}.`
}
