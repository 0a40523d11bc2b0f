id: no-manual-tag-check
valid:
  - |
    import { Option } from "effect"
    export const label = (name: Option.Option<string>) => (Option.isSome(name) ? name.value : "anonymous")
invalid:
  - |
    import { Option } from "effect"
    export const label = (name: Option.Option<string>) => (name._tag === "Some" ? name.value : "anonymous")
