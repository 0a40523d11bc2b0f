import type { RuleDoc } from "./definition.ts"

export const GATE_WEAKENED = "gate-weakened"

/** Findings that come from efflint itself, not from a matcher. Config sets their severity like any rule's. */
export const checks: ReadonlyArray<RuleDoc> = [
  {
    id: "invalid-suppression",
    severity: "error",
    message: "Name a known rule and give a reason: // efflint-ignore <id> -- <reason>",
    note: "A suppression is an exception that the next reader has to judge, so it says which rule it is for and why.",
    metadata: { category: "convention", summary: "a suppression with no reason, or with no known rule" }
  },
  {
    id: "unused-suppression",
    severity: "error",
    message: "Remove this suppression: it has nothing to suppress.",
    note:
      "A suppression that has outlived its finding would hide the next one on that line. One over code that an earlier " +
      "release or a stricter preset may flag is only a warning, and never fails the run.",
    metadata: { category: "convention", summary: "a suppression with nothing to suppress" }
  },
  {
    id: "doc-drift",
    severity: "error",
    message: "Review the doc against the code that it describes, then link it again.",
    note:
      "The code that a doc is anchored to has changed since the doc was last reviewed, or a link in it is broken. Read the " +
      "change and correct the doc first. Only then run the `efflint drift link` command that the finding gives.",
    metadata: { category: "convention", summary: "a doc whose anchored code has changed" }
  },
  {
    id: GATE_WEAKENED,
    severity: "warning",
    message: "Fix the code in place of hiding its finding, or tell the reviewer why not.",
    note:
      "Under `--since` and `--staged`, and when an agent stops, the change is compared with the commit that it starts from. " +
      "A new suppression, a rename, a longer baseline, a laxer config or a doc linked again unedited can each make the gate " +
      "pass with the fault still there. No comment or baseline hides this finding, and the stricter config of the two sets " +
      "its severity.",
    metadata: { category: "convention", summary: "a change that passes the gate by weakening it" }
  }
]
