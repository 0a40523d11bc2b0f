/** An Effect file in which each given statement has a line of its own, from line 3 on. */
export const program = (...statements) =>
  `import { Effect } from "effect"\nexport const run = Effect.gen(function* () {\n${statements.map((line) => `  ${line}\n`).join("")}})\n`

export const good = program("yield* Effect.void")
export const bad = program('console.log("bad")')
