import { describeCodemods, gen } from "./support.ts"

const ABOVE =
  "const input: unknown = [2]\nconst seen: Array<number> = []\nconst keep = (n: number) => void seen.push(n)"
const DECODED = "Schema.decodeUnknownSync(Schema.Array(Schema.Number))(input).forEach(keep)"
const decoding = (body) => gen(`${body}\nreturn seen`, ABOVE, "Effect, Schema")

describeCodemods({
  "no-sync-decode-in-effect": {
    unsafe: {
      "below a call": { code: decoding(`keep(1)\n// why\n${DECODED}`), has: ";(yield*" },
      "below a function that is a value": { code: decoding(`const f = () => {}\n${DECODED}`), has: ";(yield*" },
      "in a case": { code: decoding(`switch (seen.length) {\ncase 0:\nkeep(1)\n${DECODED}\n}`), has: ";(yield*" },
      "below a semicolon": { code: decoding(`keep(1);\n${DECODED}`), lacks: ";(" },
      "below a block": { code: decoding(`if (keep.length) {\nkeep(1)\n}\n${DECODED}`), lacks: ";(" },
      "as the body of a loop": { code: decoding(`keep(1)\nfor (const _ of [])\n${DECODED}`), lacks: ";(" }
    }
  },
  "no-effect-as-value": {
    unsafe: {
      "below a call": {
        code: gen("keep(1)\nEffect.succeed(true) && keep(2)\nreturn seen", ABOVE),
        has: ";(yield*"
      }
    }
  }
})
