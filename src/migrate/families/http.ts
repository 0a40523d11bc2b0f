import { isFunction, kindOf, nearest, operatorOf, partsOf } from "../../fix/code/nodes.ts"
import { calling, dual, flagged, nameCalled, renamed } from "../calls.ts"
import { comparandsOf } from "../evidence.ts"
import { type Access, type Family, forAll, type Rewrite } from "../rewrite.ts"
import { inside, isInType, stringOf, typeArgumentsOf } from "../syntax.ts"
import { api, js, type Piece } from "../template.ts"
import { CLIENT_ERRORS, SERVER_ERRORS } from "./error-tags.ts"

/** A setting that had a function of its own, and is now a service. */
const setting =
  (reference: string, wrap: (step: Piece) => Piece = (step) => step): Rewrite =>
  (use) => {
    const [self, value] = dual(use, 2)
    const step = wrap(js`@Effect.provideService(${api(reference)}, ${value})`)
    return value && (self ? js`@pipe(${self}, ${step})` : step)
  }

const ofClient = (reference: string): Rewrite =>
  setting(reference, (step) => js`@HttpClient.transformResponse(${step})`)

const app: Rewrite = ({ file, node }) => {
  const generic = typeArgumentsOf(node.parent()) ? node.parent() : undefined
  const given = partsOf(typeArgumentsOf(generic))
  // What a middleware is handed can now fail before any handler runs.
  const isHandedIn = given.length === 0 && kindOf(node.parent()?.parent()).endsWith("_parameter")
  const written = node.text().endsWith("Default") ? given : given.slice(1)
  const [error, services] = isHandedIn ? [api("HttpServerError.HttpServerError"), api("Scope.Scope")] : written
  const success = node.text().endsWith("Default") || !given[0] ? api("HttpServerResponse.HttpServerResponse") : given[0]
  file.replace(
    generic ?? node,
    js`@Effect.Effect<${success}, ${error ?? "never"}, ${services && js`${services} | `}@HttpServerRequest.HttpServerRequest>`
  )
}

/** A finalizer that is added beside the server runs once serving has stopped, which now ends the requests under way. */
const flagOwnShutdown: Rewrite = ({ file, node }) => {
  const maker = nearest(node, isFunction)
  const calls = maker?.findAll({ rule: { kind: "call_expression", regex: "addFinalizer" } }) ?? []
  const finalizer = calls.find((call) => nameCalled(file, call) === "Effect.addFinalizer")
  if (finalizer)
    file.todo(
      finalizer,
      "behaviour",
      "Before this runs, the server now closes, waits up to gracefulShutdownTimeout (20 seconds) for the requests under way, and interrupts " +
        "them. If this drains the server, move it to a layer above the one that serves."
    )
}

/** A TCP address is now one of two kinds, and any address that is not a path. */
function testOfAddress({ file, node }: Access): void {
  for (const literal of comparandsOf(node)) {
    const [tag = "", test] = [stringOf(literal), literal.parent()]
    if (!/^(?:Tcp|Unix)Address$/.test(tag) || file.facts().tags.has(tag)) continue
    if (tag === "UnixAddress") file.replace(literal, js`"UnixPathAddress"`)
    else if (test && kindOf(test) === "binary_expression")
      file.replace(test, js`${node} ${operatorOf(test)?.startsWith("!") ? "===" : "!=="} "UnixPathAddress"`)
    else file.todo(literal, "changed", 'A TCP address now has the tag "InetAddressV4" or "InetAddressV6".')
  }
}

const ROUTER =
  "A router is now built from layers. Make each route with HttpRouter.add(method, path, handler), join them with Layer.mergeAll, and serve that with HttpRouter.serve."

export const http: Family = {
  apis: {
    ...forAll("HttpApp.Default HttpApp.HttpApp", app),
    "HttpClient.withTracerDisabledWhen": ofClient("HttpClient.TracerDisabledWhen"),
    "HttpClient.withTracerPropagation": ofClient("HttpClient.TracerPropagationEnabled"),
    "HttpClient.withSpanNameGenerator": ofClient("HttpClient.SpanNameGenerator"),
    ...forAll<Rewrite>("HttpIncomingMessage.withMaxBodySize HttpServerRequest.withMaxBodySize", (use) => {
      const [self, size] = dual(use, 2)
      return size && nameCalled(use.file, size) === "Option.some"
        ? calling(
            api("Effect.provideService"),
            self,
            api("HttpIncomingMessage.MaxBodySize"),
            js`@ByteSize.bytes(${inside(size)})`
          )
        : undefined
    }),
    ...forAll(
      "empty fromIterable concat concatAll mount mountApp get post put patch del head options all use Tag Default",
      flagged("changed", ROUTER),
      "HttpRouter."
    ),
    "HttpClient.withCookiesRef": flagged(
      "changed",
      "The Ref of withCookiesRef now holds an array of Cookies.Cookie. Start it as []."
    ),
    "NodeHttpServerRequest.toIncomingMessage": flagged(
      "changed",
      "This may now give an Http2ServerRequest as well. Take it as a Readable, or narrow it with instanceof IncomingMessage. " +
        "If you read the body from it, first answer an Expect: 100-continue header with toServerResponse(request).writeContinue()."
    ),
    ...forAll<Rewrite>("HttpClientError.RequestError HttpClientError.ResponseError", (use) =>
      isInType(use.node) ? undefined : flagged("changed", CLIENT_ERRORS)(use)
    ),
    "NodeHttpServer.make": flagOwnShutdown,
    "HttpLayerRouter.addHttpApi": renamed("HttpApiBuilder.layer"),
    "HttpApiError.HttpApiDecodeError": flagged("changed", SERVER_ERRORS),
    ...forAll<Rewrite>("NodeContext.NodeContext BunContext.BunContext", ({ file, node, name }) =>
      file.replace(
        node,
        js`${api(name.startsWith("Node") ? "platform-node/NodeServices.NodeServices" : "platform-bun/BunServices.BunServices")}`
      )
    ),
    "NodeHttpClient.layer": renamed("platform-node/NodeHttpClient.layerNodeHttp"),
    "NodeHttpClient.agentLayer": renamed("platform-node/NodeHttpClient.layerAgent"),
    "NodeHttpClient.makeAgentLayer": renamed("platform-node/NodeHttpClient.layerAgentOptions"),
    "NodeHttpClient.layerWithoutAgent": renamed("platform-node/NodeHttpClient.layerNodeHttpNoAgent"),
    "NodeHttpClient.dispatcherLayer": renamed("platform-node/NodeHttpClient.layerDispatcher"),
    "NodeHttpClient.layerUndiciWithoutDispatcher": renamed("platform-node/NodeHttpClient.layerUndiciNoDispatcher"),
    "NodeHttpServer.layerContext": renamed("platform-node/NodeHttpServer.layerHttpServices"),
    "BunHttpServer.layerContext": renamed("platform-bun/BunHttpServer.layerHttpServices")
  },
  properties: { _tag: testOfAddress }
}
