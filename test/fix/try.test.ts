import { describeCodemods, gen } from "./support.ts"

const HELP = `const failing = (n: number): Effect.Effect<number, string> => (n > 0 ? Effect.fail("no") : Effect.succeed(n))
const parse = (text: string): number => { if (text === "") throw "empty"; return text.length }
const seen: Array<unknown> = []`
const body = (text) => gen(text, HELP)

describeCodemods({
  "no-try-catch": {
    unsafe: {
      "a failure with a fallback": {
        code: body(`try {\n  return yield* failing(1)\n} catch {\n  return 0\n}`),
        has: "return yield* failing(1).pipe(Effect.orElseSucceed(() => 0))",
        gives: { value: 0 }
      },
      "an exception with a fallback": {
        code: body(`try { return parse("") } catch (error) { return String(error) }`),
        has: "Effect.try({"
      },
      "a caught value whose name ends another": {
        code: body(`const file = "a"\ntry { return parse("") } catch (e) { return file.length + String(e) }`),
        has: "(e: unknown)"
      },
      "an exception turned into a failure": {
        code: body(
          `let size: number\ntry {\n  size = parse("")\n} catch (cause) {\n  return yield* Effect.fail({ cause })\n}\nreturn size`
        ),
        has: `const size: number = yield* Effect.try({\n    try: () => parse(""),\n    catch: (cause: unknown) => ({ cause })\n  })`
      },
      "an assignment in both": body(
        `let mode: "a" | "b"\ntry {\n  parse("")\n  mode = "a"\n} catch {\n  mode = "b"\n}\nreturn mode`
      ),
      "a literal that keeps its type": body(
        `const inner: Effect.Effect<number | "none"> = Effect.gen(function* () {\n  try { return parse("") } catch { return "none" }\n})\nreturn yield* inner`
      ),
      "an exception between yields": {
        code: body(
          'try {\n  // first\n  const n = yield* failing(0)\n  seen.push(`a\n b`, n, parse(""))\n} catch (error) {\n  // second\n  yield* Effect.log(error)\n  seen.push(`c\n d`)\n}\nreturn seen'
        ),
        has: ["// first", "// second"],
        logs: ["empty"]
      },
      "a rejected promise": {
        code: body(`try { yield* Effect.promise(() => Promise.reject(1)) } catch (e) { seen.push(e) }\nreturn seen`),
        gives: { value: [1] }
      },
      "an empty catch, before a line that starts with a bracket": body(
        `try { parse("") } catch {}\n[1].forEach((n) => seen.push(n))\nreturn seen`
      ),
      "the unbraced body of an if": body(
        `if (seen.length === 0) try { parse("") } catch { seen.push(1) } else seen.push(2)\nreturn seen`
      ),
      "a loop of its own, and a counter": body(
        `let count = 0\ntry {\n  for (const text of ["a", "b", ""]) { if (text === "a") continue; count += parse(text) }\n} catch { /* fine */ }\nreturn count`
      ),
      "a finally": body(`try { parse("") } catch (e) { seen.push(e) } finally { seen.push("done") }\nreturn seen`),
      "a throw in the catch": {
        code: body(`try { yield* failing(1) } catch (e) { throw [e] }`),
        gives: { failure: ["no"] }
      },
      "a case that goes on in the same line": body(
        `switch (seen.length) { case 0: try { parse("") } catch {} default: return 2 }`
      ),
      "a choice of Effects": {
        code: body(
          `const first = [failing(1)].at(0), second = failing(0)\ntry { return yield* (first ?? second) } catch { return 7 }`
        ),
        gives: { value: 7 }
      },
      "an object that keeps its flag":
        body(`const inner: Effect.Effect<{ ok: true; n: number } | { ok: false }> = Effect.gen(function* () {
  try { return { ok: true, n: parse("") } } catch { return { ok: false } }
})\nreturn yield* inner`),
      "a catch that continues": {
        code: body(
          `for (const n of [1, 0]) {\n  try { yield* failing(n) } catch { continue }\n  seen.push(n)\n}\nreturn seen`
        ),
        gives: { value: [0] }
      },
      "two catches that return": {
        code: body(
          `let a: number, b\ntry { a = parse("a") } catch { return null }\ntry {\n  b = parse("")\n} catch (error) {\n  // why\n  return [a, error]\n}\nreturn b`
        ),
        has: ["a = attempt.", "b = attempt2.", "// why"]
      },
      "a variable that is assigned only there": {
        code: body(`let n: number\ntry { n = parse("") } catch { n = 7 }\nreturn n`),
        has: "const n: number = yield*",
        gives: { value: 7 }
      },
      "a variable that is assigned again": {
        code: body(`let n: number\ntry { n = parse("") } catch { n = 7 }\nn++\nreturn n`),
        has: "let n: number",
        gives: { value: 8 }
      },
      "a variable that a hoisted function reads": {
        code: body(
          `let n: number | undefined\ntry { n = parse("") } catch { n = old() }\nfunction old() { return n ?? 7 }\nreturn n`
        ),
        gives: { value: 7 }
      },
      "a catch that returns, in a plain function": gen(
        `return [size(""), size("ab")]`,
        `${HELP}\nfunction size(text: string) {\n  let n: number\n  try { n = parse(text) } catch { return null }\n  [n].forEach((each) => seen.push(each))\n  return n\n}`
      ),
      "several statements in a plain function, which give a tuple": gen(
        `return [pair(""), pair("ab")]`,
        `${HELP}\nfunction pair(text: string): [string, number] {\n  try {\n    const n = parse(text)\n    return [text, n]\n  } catch {\n    return ["", 0]\n  }\n}`
      ),
      "a plain function": gen(
        `return [size(""), size("ab")]`,
        `${HELP}\nfunction size(text: string): number | "none" {\n  try {\n    return parse(text)\n  } catch {\n    return "none"\n  }\n}`
      )
    },
    declined: {
      "a return on one path": body(`try { if (a) return 1; b() } catch {}\nreturn 2`),
      "a break": body(`for (;;) { try { yield* a; break } catch {} }`),
      "a continue on one path": body(`for (const a of b) { try { yield* a } catch { if (c) continue; d() } }`),
      "an exit from the catch, with a finally": body(`try { yield* a } catch { return } finally { b() }\nc()`),
      "an exit from the catch of an unbraced body": body(`for (const a of b) try { yield* a } catch { continue }`),
      "literals that only the caller gives a type": gen(
        ``,
        `const kind = (text: string) => { try { parse(text); return "url" } catch { return "text" } }`
      ),
      "a var": body(`try { var n = parse("") } catch {}\nreturn n`),
      "a variable that is assigned within": body(
        `let n: number | undefined\ntry { n = parse(""); seen.push(n) } catch {}\nreturn n`
      ),
      "a narrowed property": body(`if (!user.name) return\ntry { parse(user.name) } catch {}`),
      this: body(`try { yield* this.a; b() } catch {}`),
      "an async function": gen(``, `async function load() { try { return await a() } catch { return 1 } }`),
      "statements in a plain function": gen(``, `function save() { try { a() } catch { b() } }`)
    }
  },
  "no-finally-in-effect": {
    unsafe: {
      "a failure": {
        code: body(`try {\n  return yield* failing(1)\n} finally {\n  yield* Effect.log("closed")\n}`),
        has: `failing(1).pipe(Effect.ensuring(Effect.log("closed")))`,
        logs: ["closed"]
      },
      "plain clean-up": body(
        `try {\n  seen.push(yield* failing(0))\n} finally {\n  // always\n  seen.push("closed")\n}\nreturn seen`
      ),
      "clean-up that may fail, and reads late": {
        code: body(
          `try {\n  seen.push(yield* failing(0))\n} finally {\n  yield* Effect.log(seen.length)\n  yield* failing(0)\n}`
        ),
        has: "Effect.orDie",
        logs: ["1"]
      },
      "a clean-up that does work when it is built": body(
        `const close = () => Effect.succeed(seen.push(seen.length))\ntry { seen.push(yield* failing(0)) } finally { yield* close() }\nreturn seen`
      ),
      "an assignment": body(`let n: number\ntry { n = yield* failing(0) } finally { seen.push(1) }\nreturn [n, seen]`)
    },
    declined: {
      "a return in the finally": body(`try { yield* a } finally { return 1 }`),
      "a return on one path": body(`try { if (yield* a) return 1 } finally { b() }\nreturn 2`),
      "a handle that the try assigns": body(
        `let handle: Handle | undefined\ntry { handle = yield* open; use(handle) } finally { handle?.close() }`
      )
    }
  }
})
