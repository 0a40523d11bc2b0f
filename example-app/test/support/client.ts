export interface Call {
  /** Sent as JSON. */
  readonly json?: unknown
  /** Sent as it is. A stream goes in chunks, with no declared length. */
  readonly raw?: string | Uint8Array | ReadableStream<Uint8Array>
  readonly token?: string
  readonly headers?: Record<string, string>
}

/** Every password in the tests holds this word, so one search finds any that leaks. */
export const SECRET_WORD = "s3cret"
export const PASSWORD = `first ${SECRET_WORD}`
export const OTHER_PASSWORD = `other ${SECRET_WORD}`

/** Talks to a running app over HTTP, and keeps every reply. */
export function clientOf(url: string) {
  const replies: Array<string> = []

  async function call(method: string, path: string, { headers, json, raw, token }: Call = {}) {
    const body = raw ?? (json === undefined ? null : JSON.stringify(json))
    const response = await fetch(url + path, {
      method,
      body,
      duplex: "half",
      headers: {
        ...(body !== null && { "content-type": "application/json" }),
        ...(token !== undefined && { authorization: `Bearer ${token}` }),
        ...headers
      }
    })
    const text = await response.text()
    replies.push([...response.headers].join("\n"), text)
    const isJson = response.headers.get("content-type") === "application/json"
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text }
  }

  const register = (email: string, password = PASSWORD) =>
    call("POST", "/auth/register", { json: { email, name: "Test User", password } })

  const logIn = (email: string, password = PASSWORD) => call("POST", "/auth/login", { json: { email, password } })

  /** Registers a user and logs them in. */
  async function signUp(email: string) {
    const id: string = (await register(email)).body.id
    const token: string = (await logIn(email)).body.token
    return {
      id,
      email,
      token,
      path: `/users/${id}`,
      get: (path: string) => call("GET", path, { token }),
      patch: (path: string, json: unknown) => call("PATCH", path, { token, json }),
      delete: (path: string) => call("DELETE", path, { token })
    }
  }

  return { call, register, logIn, signUp, replies }
}

/** The shape of an error reply, for `toMatchObject`. */
export const refusal = (status: number, _tag: string) => ({ status, body: { _tag } })

/** The fields that a validation error names, sorted. */
export const badFields = (reply: { body: { issues: Array<{ path: Array<string> }> } }) =>
  reply.body.issues.map((issue) => issue.path.join(".")).sort()
