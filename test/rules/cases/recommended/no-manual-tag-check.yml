id: no-manual-tag-check
valid:
  - |
    import { Option } from "effect"
    export const label = (name: Option.Option<string>) => (Option.isSome(name) ? name.value : "anonymous")
invalid:
  - |
    import { Option } from "effect"
    export const label = (name: Option.Option<string>) => (name._tag === "Some" ? name.value : "anonymous")
marked:
  - |
    import { Effect, Match as M } from "effect"
    export const checks = [
      error._tag == "OutOfStock", // flagged
      "OutOfStock" != error?.cause._tag, // flagged
      (error as Tagged)._tag! === tag, // flagged
      error["_tag"] !== "OutOfStock", // flagged
      left._tag === right._tag, // flagged
      !('_tag' in error), // flagged
      "_tag" in error && error._tag === "OutOfStock", // flagged
      Reflect.get(error, "_tag") === "OutOfStock", // flagged
      M.when({ "_tag": "OutOfStock", sku: "a" }, handle), // flagged
      M.when({ _tag }, handle), // flagged
      M.when({ _tag: "OutOfStock" } as const, handle), // flagged
      M.when({ kind: "a" }, () => ({ _tag: "OutOfStock" })),
      M.tag("OutOfStock", handle),
      Effect.log(`failed: ${error._tag}`, { tag: error._tag }),
      typeof error._tag === "string",
      error.tag === "_tag",
      labels[error._tag],
      Reflect.get(error, "sku")
    ]
    export function label(error) {
      switch (error._tag) { // flagged
        case "OutOfStock": return 1
      }
      switch (error.code) {}
    }
  - |
    import { when as on } from "effect/Match"
    export const gone = on({ _tag: "OutOfStock" }, report) // flagged
