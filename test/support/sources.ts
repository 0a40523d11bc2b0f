/** An Effect file with no finding. */
export const CLEAN = 'import { Effect } from "effect"\nexport const one = Effect.succeed(1)\n'

/** One finding, of no-throw-in-effect, at 3:3, in any file but a test. */
export const THROWS =
  'import { Effect } from "effect"\nexport const run = Effect.gen(function* () {\n  throw problem\n})\n'

/** One finding, of no-console-log, on line 2, in an interior file only. */
export const LOGS = 'import { Effect } from "effect"\nexport const greet = () => console.log("hello")\n'

/** One finding, of the bug rule no-floating-effect, on line 3. */
export const FLOATS =
  'import { Effect } from "effect"\nexport const run = Effect.gen(function* () {\n  Effect.sleep(1)\n})\n'
