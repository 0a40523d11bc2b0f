// oxc's JavaScript is bundled, to start from V8's cache, and is fitted to our use on the way. No patch changes an answer,
// so the source also runs without them.
import type { Plugin } from "esbuild"
import * as fs from "node:fs"
import * as path from "node:path"

type Patch = readonly [sought: string | RegExp, replacement: string]

/** Its native half is still found from its own package. */
const BINDINGS: ReadonlyArray<Patch> = [["import.meta.url", 'createRequire(`${__dirname}/`).resolve("oxc-parser")']]

const DESERIALIZER: ReadonlyArray<Patch> = [
  // A field that is added later would cost each node a second object.
  [/^ +type(?:: .*)?,$/gm, "$& parent: undefined,"],
  [/^let uint8,/m, "const NONE = []; let isOutline = false;\n$&"],
  [/decorators: \[\]/g, "decorators: NONE"],
  // We read neither the comments nor the module record.
  [/comments: deserializeVecComment\([^]*?(?=errors:)/, ""],
  [/(export function deserialize\(.*)\) \{/, "$1, outline) { isOutline = outline;"],
  [/^function deserializeFunctionBody\([^]*?\};/m, "$& if (isOutline) return (node.body = NONE), node;"],
  [
    /^function deserializeVec(?:ObjectPropertyKind|ArrayExpressionElement|ClassElement|TSSignature)\(.*/gm,
    "$& if (isOutline) return NONE;"
  ],
  // A lone string or template, whose tags are 5 and 6, may be what `require` loads.
  [
    /^function deserializeVecArgument\(.*/m,
    "$& if (isOutline && (int32[(pos >> 2) + 2] !== 1 || ![5, 6].includes(uint8[int32[pos >> 2]]))) return NONE;"
  ]
]

function patched(file: string, patches: ReadonlyArray<Patch>): string {
  return patches.reduce(
    (code, [sought, replacement]) => {
      const changed = code.replace(sought, replacement)
      if (changed === code) throw new Error(`${file} no longer has ${sought}. Bring scripts/bundle-oxc.ts up to date.`)
      return changed
    },
    fs.readFileSync(file, "utf8")
  )
}

export const bundleOxc: Plugin = {
  name: "bundle-oxc",
  setup: (builder) => {
    const patch = (filter: RegExp, patches: ReadonlyArray<Patch>): void =>
      builder.onLoad({ filter }, ({ path: file }) => ({
        contents: patched(file, patches),
        resolveDir: path.dirname(file)
      }))
    patch(/oxc-parser[\\/]src-js[\\/]bindings\.js$/, BINDINGS)
    patch(/oxc-parser[\\/].*[\\/]deserialize[\\/]ts\.js$/, DESERIALIZER)
  }
}
