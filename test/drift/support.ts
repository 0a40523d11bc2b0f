import { project } from "../support/project.ts"

export const CART =
  "export const total = (prices: number[]) => {\n  return prices.reduce((sum, price) => sum + price, 0)\n}\n"

/** A project with one doc about `src/cart.ts`, and shorthands for the drift commands. */
export function shop(files = {}) {
  const app = project({ "src/cart.ts": CART, "docs/cart.md": "# Cart\n\n`total` adds up the prices.\n", ...files })
  return Object.assign(app, {
    drift: (...args) => app.run(["drift", ...args]),
    edit: (file, from, to) => app.write({ [file]: app.read(file).replace(from, to) }),
    anchors: (options) => app.report(["drift", "lint"], options).docs.flatMap((doc) => doc.anchors),
    /** Each anchor as "identity result code". */
    verdicts: (options) =>
      app.anchors(options).map(({ identity, result, reason }) => [identity, result, reason?.code].join(" ").trim())
  })
}

/** A shop whose doc is linked to `total`. */
export function linkedShop(files) {
  const app = shop(files)
  const { status, stderr } = app.drift("link", "docs/cart.md", "src/cart.ts#total")
  if (status !== 0) throw new Error(stderr)
  return app
}

/** `text` with a few stretches removed, repeated or replaced by one of `pieces`. */
export function mutate(text, pieces, random) {
  let result = text
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const start = random.below(result.length + 1)
    const end = start + random.pick([0, 0, 1, 8])
    result =
      result.slice(0, start) + random.pick(["", result.slice(start, end).repeat(2), ...pieces]) + result.slice(end)
  }
  return result
}
