import { diffLines } from "diff"
import picocolors from "picocolors"
import { relativePath } from "../core/paths.ts"
import { printable } from "../core/printable.ts"
import { table } from "../report/layout.ts"
import type { Change } from "./change.ts"
import type { Plan } from "./plan.ts"

export const describeDetected = ({ found, hookManager, agents }: Plan): string =>
  table([
    ["Project", printable(found.root)],
    ["Package manager", found.manager.name],
    ["Effect", found.versions.join(", ").replace("4-pre", "4 (prerelease)") || "not declared in a package.json"],
    ["Git hooks", hookManager?.name ?? "none"],
    ["Agents", agents.map(({ agent }) => agent).join(", ") || "none"]
  ])

/** The file, and the lines that it gains and loses. */
export function describeChange({ file, purpose, before, text }: Change, cwd: string, colour: boolean): string {
  const { bold, green, red } = picocolors.createColors(colour)
  const lines = diffLines(before?.text ?? "", text, { ignoreNewlineAtEof: true }).flatMap(({ added, removed, value }) =>
    added || removed
      ? value
          .replace(/\r?\n$/, "")
          .split(/\r?\n/)
          .map((line) => (added ? green : red)(`  ${added ? "+" : "-"} ${printable(line)}`.trimEnd()))
      : []
  )
  return [
    `${bold(`${before ? "Update" : "Create"} ${printable(relativePath(cwd, file))}`)}: ${purpose}`,
    ...lines,
    ""
  ].join("\n")
}

export const describeNotes = (notes: ReadonlyArray<string>): string =>
  notes.map((text) => `- ${printable(text)}\n`).join("")
