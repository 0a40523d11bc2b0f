// The clients that Effect derives from an HttpApi or an RpcGroup. Their types are mapped, but every member is a request.
import { functionGiving } from "./intrinsics.ts"
import { type Context, effectOf, namedValue, UNKNOWN, unknown, type Value } from "./value.ts"

const HTTP_MAKER = /^(?:HttpApiClient\.(?:make|makeWith|group|fromGroup)|HttpApiTest\.groups)$/
const HTTP_TYPE = /^HttpApiClient\.(?:Client|Client\.Group|ForApi)$/
const RPC_MAKER = /^(?:RpcClient\.make|RpcTest\.makeClient)$/
const RPC_TYPE = /^RpcClient\.(?:RpcClient|RpcClient\.Flat|FromGroup)$/

/** Whether an RPC streams is not worked out. Either way, its call does nothing by itself. */
const REQUEST = "EffectOrStream"

/** A request may stand at the top, or within a group. */
function client(context: Context, request: Value, depth = 2): Value {
  const member = (key: string): Value =>
    depth === 0 || key in Function.prototype ? UNKNOWN : client(context, request, depth - 1)
  return { is: "intersection", of: [functionGiving(context, () => request), { is: "object", member }] }
}

function clientBy(context: Context, name: string, http: RegExp, rpc: RegExp): Value | undefined {
  if (http.test(name)) return client(context, effectOf(unknown))
  return rpc.test(name) ? client(context, namedValue(REQUEST)) : undefined
}

export const clientOfType = (context: Context, type: string): Value | undefined =>
  clientBy(context, type, HTTP_TYPE, RPC_TYPE)

export function clientMadeBy(context: Context, api: string): Value | undefined {
  const made = clientBy(context, api, HTTP_MAKER, RPC_MAKER)
  return made && effectOf(() => made)
}
