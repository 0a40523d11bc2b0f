// Applications pin Effect 4's betas, whose names differ from the stable ones that the table is made from.

const MODULES: Readonly<Record<string, string>> = { ServiceMap: "Context" }

const NAMES: ReadonlyMap<string, string> = new Map([
  ["Context.ServiceMap", "Context.Context"],
  ["Effect.services", "Effect.context"],
  ["Effect.servicesWith", "Effect.contextWith"],
  ["Effect.provideServices", "Effect.provideContext"],
  ["Effect.updateServices", "Effect.updateContext"],
  ["Layer.effectServices", "Layer.effectContext"],
  ["Layer.succeedServices", "Layer.succeedContext"],
  ["Layer.syncServices", "Layer.syncContext"],
  ["Schema.ErrorClass", "Schema.Error"],
  ["Schema.TaggedErrorClass", "Schema.TaggedError"]
])

/** These modules' constructors have since been given a capital. */
const CAPITALISED = /(?<=^(?:Argument|Config|Flag|cli\/Prompt)\.)[a-z]/

/** The stable spelling of a value's or a type's name. */
export const stableName = (name: string): string =>
  NAMES.get(name) ?? name.replace(CAPITALISED, (letter) => letter.toUpperCase())

/** The stable spelling of an import path, or of a barrel's path followed by one of its exports. */
export const stablePath = (path: string): string =>
  path
    .replace(/^effect\/unstable\/httpapi\b/, "effect/http-api")
    .replace(/^effect\/unstable\//, "effect/")
    .replace(/(?<=^effect[/ ])\w+$/, (module) =>
      Object.hasOwn(MODULES, module) ? (MODULES[module] as string) : module
    )
