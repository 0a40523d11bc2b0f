import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import type { Source } from "../../scan/analyse.ts"
import { extentOf } from "../../syntax/parse.ts"
import { annotationOf, initialValueOf, isMentionedIn, referencesTo, variableAt, variableOf } from "../code/bindings.ts"
import { isInTry } from "../code/closure.ts"
import { generatorOf } from "../code/effect.ts"
import { isTypeScript, perFile, textOf } from "../code/file.ts"
import { indentAt, startsLine } from "../code/layout.ts"
import { usesOf } from "../code/names.ts"
import { argumentsOf, isSame, kindOf } from "../code/nodes.ts"
import { neighbour, statementOf } from "../code/statements.ts"
import { styleOf } from "../code/style.ts"
import { isAsync, isString, literalOf, parametersOf, propertiesOf, yieldInstead } from "../code/values.ts"
import { inPlaceOf, wrapperAround } from "../code/wrappers.ts"
import { type Codemod, decline, type Site, unsafe } from "../codemod.ts"
import { insertAt } from "../edits.ts"
import { typeImport } from "../imports/spell.ts"
import { bindingsOf, type BoundName, importsOf } from "../imports/table.ts"
import { platformFor } from "../modules/platform.ts"
import { type Expectation, expectationAt } from "../signature/annotation.ts"
import { widening } from "../signature/widen.ts"

/** A call of one of the module's functions. */
interface Use {
  readonly call: SgNode
  /** Without `Sync`. */
  readonly name: string
  readonly isSync: boolean
  /** The bytes that it reads go straight to `toString()`. */
  readonly isDecoded: boolean
}

/** The `.toString()` or `.toString("utf8")` of what a call gives. */
function decodingOf(call: SgNode): SgNode | undefined {
  const outer = call.parent()?.field("property")?.text() === "toString" ? call.parent()?.parent() : undefined
  const [encoding, ...rest] = outer ? argumentsOf(outer) : []
  return outer && isSame(outer.field("function"), call.parent()) && rest.length === 0 && (!encoding || isUtf8(encoding))
    ? outer
    : undefined
}

function useOf({ source, exported }: BoundName, mention: SgNode): Use | undefined {
  const names = /^(?:\*|default)$/.test(exported) ? [] : [exported]
  let callee = mention
  for (
    let above = callee.parent();
    above && kindOf(above) === "member_expression";
    callee = above, above = above.parent()
  ) {
    names.push(above.field("property")?.text() ?? "")
  }
  const [call, name] = [callee.parent(), names.at(-1) ?? ""]
  const isPromised = names.slice(0, -1).join() === (source.endsWith("/promises") ? "" : "promises")
  const isSync = names.length === 1 && name.endsWith("Sync")
  if (!call || !isSame(call.field("function"), callee) || isPromised === isSync) return undefined
  const isDecoded = name === "readFileSync" && argumentsOf(call).length === 1 && decodingOf(call) !== undefined
  return { call, name: name.replace(/Sync$/, ""), isSync, isDecoded }
}

const isUtf8 = (options: SgNode | undefined): boolean => {
  const properties = propertiesOf(options)
  return /^utf-?8$/i.test(literalOf(properties?.size === 1 ? properties.get("encoding") : options) ?? "")
}

/** `fs` also takes a URL or a descriptor for a path, and FileSystem does not. */
function isPath(source: Source, file: SgNode): boolean {
  const variable = variableOf(source, file)
  const shown = (annotationOf(variable) ?? initialValueOf(variable) ?? file).text()
  return (
    isString(source, file) ||
    (kindOf(file) !== "spread_element" && !/^(?:new URL|\d+$)|\b(?:PathLike|URL|number|pathToFileURL|fd)\b/.test(shown))
  )
}

/** The method of FileSystem that does the same, and its arguments. */
function methodFor(
  source: Source,
  { call, name, isDecoded }: Use,
  isUnused: boolean
): readonly [string, ...Array<SgNode>] | undefined {
  const given = argumentsOf(call)
  const [file, second, third] = given
  const hasOnly = (...keys: ReadonlyArray<string>): boolean =>
    !second || [...(propertiesOf(second)?.keys() ?? [""])].every((key) => keys.includes(key))
  if (!file || !isPath(source, file)) return undefined
  if (name === "exists" || name === "readdir")
    return second ? undefined : [name === "exists" ? name : "readDirectory", file]
  if (name === "readFile") return isUtf8(second) || isDecoded ? ["readFileString", file] : undefined
  if (name === "writeFile" && second) {
    const isText = third
      ? isUtf8(third) && (isString(source, second) || !isTypeScript(source.file, source.text))
      : isString(source, second)
    return isText ? ["writeFileString", file, second] : undefined
  }
  if (name === "mkdir") return isUnused && hasOnly("recursive") ? ["makeDirectory", file, ...given.slice(1)] : undefined
  return /^(?:unlink|rm)$/.test(name) && hasOnly("recursive", "force") ? ["remove", file, ...given.slice(1)] : undefined
}

/** The generator that is to get the service, and the edit that uses it there under a name. */
function rewritten(
  site: Site,
  use: Use
):
  | { readonly generator: SgNode; readonly expected: Expectation | undefined; readonly edit: (service: string) => Edit }
  | undefined {
  const { source } = site
  const value = (use.isDecoded && decodingOf(use.call)) || use.call
  const wrapper = wrapperAround(source, value)
  if (
    wrapper
      ? use.isSync === wrapper.isPromised ||
        parametersOf(wrapper.thunk).length > 0 ||
        (use.isSync && isAsync(wrapper.thunk))
      : !use.isSync
  )
    return undefined
  const whole = wrapper?.call ?? value
  const generator = generatorOf(source, whole)
  const [method, ...given] =
    methodFor(source, use, statementOf(wrapper ? (whole.parent() as SgNode) : whole) !== undefined) ?? []
  if (!generator || method === undefined || (!wrapper && isInTry(whole))) return undefined
  const effect = (service: string): string =>
    `${service}.${method}(${given.map((argument) => textOf(source, argument)).join(", ")})`
  const expected = expectationAt(source, whole)
  return {
    generator,
    expected: expected && wrapper?.onError ? { ...expected, isHandled: true } : expected,
    edit: (service) => (wrapper ? inPlaceOf(site, wrapper, effect(service)) : yieldInstead(whole, effect(service)))
  }
}

function declaration({ source }: Site, body: SgNode, text: string): Edit {
  const { eol, semicolon } = styleOf(source)
  const first = body.child(1) as SgNode
  const isGuarded =
    !startsLine(source, first) ||
    /^[([`]/.test((kindOf(first) === "comment" ? neighbour(first, "next") : first)?.text() ?? "")
  return insertAt(
    extentOf(first).start,
    `${text}${isGuarded ? ";" : semicolon}${startsLine(source, first) ? eol + indentAt(source, first) : " "}`
  )
}

const isImportThroughout = ({ node, source }: Site, name: string, generator: SgNode): boolean =>
  usesOf(source, name, generator).every((mention) =>
    isSame(variableAt(source, name, mention)?.node, variableAt(source, name, node)?.node)
  )

const namesByImport = perFile((code) => new Map(importsOf(code).map(({ node, names }) => [node.id(), names])))

export const noDirectFs: Codemod = (site) => {
  const { node, source, api } = site
  const names = namesByImport(source).get(node.id()) ?? []
  if (names.some((name) => bindingsOf(source).get(name.local) !== name)) return decline("a name is imported twice")
  const mentions = names.map((name) => {
    const variable = variableAt(source, name.local, node)
    return (variable ? referencesTo(source, variable) : [])
      .filter((mention) => kindOf(mention.parent()) !== "import_specifier")
      .map((mention) => useOf(name, mention))
  })
  if (mentions.length === 0 || mentions.some((uses) => uses.length === 0))
    return decline("it is not an import whose every name is used")
  const changes = mentions.flat().map((use) => use && rewritten(site, use))
  if (changes.includes(undefined)) return decline("not every use is a plain call in a generator")
  const from = platformFor(site, { stable: "effect", prerelease: "effect" })
  if (typeof from !== "string") return from

  const services = new Map<number, string | undefined>()
  const edits: Array<Edit> = []
  for (const { generator, edit } of changes.filter((change) => change !== undefined)) {
    if (!services.has(generator.id())) {
      const isFree = (name: string): boolean =>
        !isMentionedIn(source, name, generator) ||
        (names.some(({ local }) => local === name) && isImportThroughout(site, name, generator))
      const name = ["fs", "fileSystem"].find(isFree)
      services.set(generator.id(), name)
      edits.push(
        declaration(
          site,
          generator.field("body") as SgNode,
          `const ${name} = yield* ${api("FileSystem.FileSystem", from)}`
        )
      )
    }
    const service = services.get(generator.id())
    if (service === undefined) return decline("a name that the fix needs is taken")
    edits.push(edit(service))
  }
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end)
  if (sorted.some((edit, index) => edit.start < (sorted[index - 1]?.end ?? 0)))
    return decline("one call is an argument of another")
  const growth = {
    error: () => typeImport(source, "PlatformError", from === "effect" ? "effect/PlatformError" : `${from}/Error`),
    service: () => api("FileSystem.FileSystem", from)
  }
  return widening(
    unsafe(...sorted),
    changes.map((change) => [change?.expected, growth])
  )
}
