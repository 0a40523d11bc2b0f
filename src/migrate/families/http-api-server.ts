// Effect 3 served an API that was provided to the server. Effect 4 is handed the layers that add routes.
import type { SgNode } from "@ast-grep/napi"
import { argumentsOf, descendants, kindOf, partsOf } from "../../fix/code/nodes.ts"
import { asPipe, calling, flagged, nameAt, nameCalled, pipeAround } from "../calls.ts"
import type { Declaration, Module } from "../meaning.ts"
import { rename } from "../names.ts"
import { definitionOf, referenceTo } from "../origins.ts"
import { type Family, forAll, type Migration, type Rewrite, type Use } from "../rewrite.ts"
import { callAround, isPlainObject, propertiesOf, removeItems } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"

const ADDS_ROUTES = /^(?:HttpApiBuilder\.(?:api|middleware\w*|Router)|HttpApi(?:Swagger|Scalar)\.layer\w*)$/

/** The first mention of a matching part of Effect in a layer, or in those that it names. */
function find(module: Module, node: SgNode, name: RegExp, seen = new Set<string>()): Declaration | undefined {
  const isOuter = (one: SgNode): boolean => kindOf(one) !== "member_expression" || nameAt(module, one) === undefined
  const names = descendants(node, isOuter).filter((one) => /^(?:identifier|member_expression)$/.test(kindOf(one)))
  const own = names.find((one) => name.test(nameAt(module, one) ?? ""))
  if (own) return { module, node: own }
  for (const declared of names.flatMap((one) => module.declarationOf(one) ?? [])) {
    const [key, definition] = [`${declared.module.file} ${declared.node.id()}`, definitionOf(declared.node)]
    if (!definition || seen.has(key) || !declared.module.text.includes("HttpApi")) continue
    const found = find(declared.module, definition, name, seen.add(key))
    if (found) return found
  }
  return undefined
}

/** The API that this file serves. Docs got it from the context, and are now given it. */
function servedApi(file: Migration): Piece | undefined {
  const found = find(file, file.parsed.root, /^HttpApiBuilder\.api$/)
  const [given] = found ? argumentsOf(found.node.parent() as SgNode) : []
  return found && given && referenceTo(file, { module: found.module, node: given })
}

const needingApi =
  (rewrite: (use: Use, served: Piece) => Piece): Rewrite =>
  (use) => {
    const served = use.call && servedApi(use.file)
    return served
      ? rewrite(use, served)
      : flagged(
          "changed",
          "This now takes the HttpApi as an argument, and goes in the layer that HttpRouter.serve is given."
        )(use)
  }

const merged = (layers: ReadonlyArray<Piece>): Piece =>
  layers.length === 1 ? (layers[0] as Piece) : js`@Layer.mergeAll(${list(layers)})`

/** Takes the layers that add routes out of the `Layer.provide` calls that feed a server. */
function takeRoutes(file: Migration, server: SgNode): Array<SgNode> {
  const outer = callAround(server)
  const isProvide = (call: SgNode | undefined): boolean =>
    /^Layer\.provide(?:Merge)?$/.test(nameCalled(file, call) ?? "")
  const asStep = outer && isProvide(outer) && argumentsOf(outer).length === 1 ? pipeAround(file, outer) : undefined
  const ownPipe = asPipe(file, server.parent()?.parent() ?? undefined)
  const steps = asStep ? asStep.steps.slice(asStep.index + 1) : ownPipe?.head.id() === server.id() ? ownPipe.steps : []
  const routes: Array<SgNode> = []
  const emptied = steps.filter(isProvide).filter((step) => {
    const [given] = argumentsOf(step)
    const layers = kindOf(given) === "array" ? partsOf(given) : given ? [given] : []
    const taken = layers.filter((layer) => find(file, layer, ADDS_ROUTES))
    routes.push(...taken)
    if (taken.length > 0 && taken.length < layers.length)
      file.replace(given as SgNode, js`[${list(layers.filter((layer) => !taken.includes(layer)))}]`)
    return taken.length === layers.length
  })
  if (emptied.length === steps.length && ownPipe && !asStep) file.replace(ownPipe.call, server)
  else removeItems(file, emptied)
  return routes
}

const serve: Rewrite = (use) => {
  const routes = use.call ? takeRoutes(use.file, use.call) : []
  if (routes.length === 0)
    return flagged(
      "changed",
      "Serve with HttpRouter.serve(layer, { middleware, disableLogger: true }), where the layer merges HttpApiBuilder.layer with the docs and any other routes."
    )(use)
  // Effect 3 logged neither requests nor its address unless asked to.
  const options = [use.args[0] && js`middleware: ${use.args[0]}`, "disableLogger: true", "disableListenLog: true"]
  const app = routes.length === 1 ? routes[0] : js`@Layer.mergeAll(\n\t\t${list(routes, js`,\n\t\t`)}\n\t)`
  return js`@HttpRouter.serve(\n\t${app},\n\t{ ${list(options)} }\n)`
}

const toWebHandler: Rewrite = ({ file, args: [layer, options] }) => {
  if (!layer) return
  const parts = /^Layer\.merge(?:All)?$/.test(nameCalled(file, layer) ?? "") ? argumentsOf(layer) : [layer]
  const platform = parts.filter((part) => nameAt(file, part)?.endsWith("HttpServer.layerContext"))
  const routes = platform.length > 0 ? merged(parts.filter((part) => !platform.includes(part))) : layer
  const given = isPlainObject(options) ? partsOf(options) : options ? [js`...${options}`] : []
  return js`@HttpRouter.toWebHandler(@Layer.provide(${routes}, ${platform[0] ?? api("HttpServer.layerServices")}), { ${list([...given, "disableLogger: true"])} })`
}

export const httpApiServer: Family = {
  apis: {
    "HttpApiBuilder.api": (use) => rename(use, "HttpApiBuilder.layer"),
    "HttpApiBuilder.serve": serve,
    "HttpApiBuilder.toWebHandler": toWebHandler,
    "HttpApiBuilder.middlewareCors": (use) => rename(use, "HttpRouter.cors"),
    "HttpApiBuilder.middlewareOpenApi": needingApi(({ args: [options] }, served) => {
      const path = propertiesOf(options).get("path")?.value ?? js`"/openapi.json"`
      return js`@HttpRouter.add("GET", ${path}, @HttpServerResponse.jsonUnsafe(@OpenApi.fromApi(${served})))`
    }),
    ...forAll(
      "HttpApiSwagger.layer HttpApiScalar.layer HttpApiScalar.layerCdn",
      needingApi(({ node, args }, served) => calling(node, served, args[0]))
    ),
    "HttpApiBuilder.middleware": (use) => {
      const given = use.args.filter((arg) => !propertiesOf(arg).has("withContext")).at(-1)
      return given && js`@HttpRouter.middleware(${given}, { global: true })`
    },
    "HttpApi.Api": flagged("removed", "A server's layer no longer provides HttpApi.Api. Take it out of this type.")
  }
}
