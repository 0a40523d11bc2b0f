import type { ParserOptions, Program } from "oxc-parser"
import { loadBindings, loadDeserializer, loadJsonTransfer, loadRawTransfer, type OxcResult } from "./load-oxc.cjs"

type Transfer = (text: string, options: ParserOptions, isOutline?: boolean) => OxcResult

const throughJson: Transfer = (text, options) => loadJsonTransfer().wrap(loadBindings().parseSync("", text, options))

function throughSharedMemory(): Transfer {
  const [{ parseSyncRawImpl, returnBufferToCache }, { deserialize }] = [loadRawTransfer(), loadDeserializer()]
  return (text, options, isOutline = false) =>
    parseSyncRawImpl("", text, options, (buffer, source, start, bytes) => {
      returnBufferToCache(buffer)
      return deserialize(buffer, source, start, bytes, isOutline)
    })
}

/** Shared memory is three times as quick, but reserves gigabytes of address space, which `ulimit -v` can deny. */
function bestTransfer(): Transfer {
  try {
    const transfer = throughSharedMemory()
    transfer("", { lang: "ts" })
    return transfer
  } catch {
    return throughJson
  }
}

let transfer: Transfer | undefined

/**
 * Undefined when the parser gives up, or the tree is deeper than the stack. It goes on past lesser errors. In an outline,
 * the inner parts of declarations may be left empty.
 */
export function parseProgram(text: string, lang: "ts" | "tsx" | "dts", isOutline = false): Program | undefined {
  transfer ??= bestTransfer()
  try {
    const { program, errors } = transfer(text, { lang, sourceType: "unambiguous" }, isOutline)
    return errors.length > 0 && program.body.length === 0 ? undefined : program
  } catch (cause) {
    if (cause instanceof RangeError) return undefined
    throw cause
  }
}

/** How many errors a module has, those that need its scopes included. */
export const errorCountOf = (text: string, lang: "ts" | "tsx"): number =>
  throughJson(text, { lang, sourceType: "module", showSemanticErrors: true }).errors.length
