import type { EffectVersion } from "../core/finding.ts"

export interface Example {
  readonly verdict: "Bad" | "Good"
  /** Set where the example holds for one major version only. */
  readonly major: "3" | "4" | undefined
  readonly language: string
  readonly code: string
}

export interface Note {
  readonly why: string
  readonly examples: ReadonlyArray<Example>
}

const EXAMPLE = /^(Bad|Good)(?: \(Effect ([34])\))?:\n+```(\w*)\n([^]*?)\n```$/gm

/** Splits a rule's note into its prose and its examples. */
export const parseNote = (note: string): Note => ({
  why: note.replace(EXAMPLE, "").trim(),
  examples: [...note.matchAll(EXAMPLE)].map(([, verdict, major, language = "", code = ""]) => ({
    verdict: verdict as Example["verdict"],
    major: major as Example["major"],
    language,
    code
  }))
})

/** The examples that hold for a version: all of them where it is unknown. */
export const examplesFor = ({ examples }: Note, version: EffectVersion): Array<Example> =>
  examples.filter(({ major }) => major === undefined || version === "unknown" || version.startsWith(major))
