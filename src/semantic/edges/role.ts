// The role that a file's package and code show, where its path shows none.
import * as path from "node:path"
import { relativePath } from "../../core/paths.ts"
import { type Node, unwrapped } from "../../syntax/ast.ts"
import { asObject, stringsIn } from "../../workspace/resolve/manifest.adapter.ts"
import type { Role } from "../../workspace/roles.ts"
import type { Model } from "../model.ts"
import { identifiersIn } from "../scopes.ts"

const TEST_RUNNER =
  /^(?:vitest|@effect\/vitest|(?:bun|node):test|@jest\/globals|mocha|ava|uvu|@playwright\/test|@testing-library\/.*|@std\/testing.*|tstyche|tsd|expect-type|convex-test|evalite|msw(?:\/.*)?)$/
const TEST_FOLDER = /^(?:integration(?:-tests?)?|fixtures|mocks|cypress|playwright|evals?)\//
/** Code in docs shows one thing at a time, and leaves out the rest. */
const DOCS = /^docs\/|(?:^|\/)ai-docs\//
const TEST_SETUP = /(?:^|\/)(?:(?:vitest|jest|playwright)[.-](?:global[.-]?)?setup|global-?setup|setup-?tests)\.\w+$/i
const TEST_SUPPORT =
  /(?:^|[/._-])test-?(?:helpers?|utils?|support|harness|kit|setup|fixtures?|doubles?|servers?)(?:$|[/._-])/i

const BUNDLER = /^(?:vite|rollup|rolldown|esbuild|webpack|unplugin|@rspack\/core|@rsbuild\/core)$/
const TOOL_FOLDER = /^(?:tools|tooling|bin|dev|bench|benchmarks?)\//
const RUNS_FILE = /(?:^|[\s/])(?:node|tsx|bun|deno|ts-node|vite-node|jiti|nodemon)\s/

/** The files that a framework loads by name, and the exports that it calls. */
const FRAMEWORK_FILES: ReadonlyArray<readonly [path: RegExp, exported: RegExp]> = [
  [/(?:^|\/)(?:(?:route|\+server)\.\w+$|(?:routes|pages)\/)/, /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|ALL)$/],
  [/(?:^|\/)routes\//, /^(?:loader|action|clientLoader|clientAction)$/],
  [/(?:^|\/)\+(?:page|layout)\./, /^(?:load|actions)$/],
  [/(?:^|\/)extension\./, /^activate$/],
  [/^(?:src\/)?(?:hooks|middleware|proxy|instrumentation)\./, /^(?:handle\w*|middleware|proxy|onRequest|register)$/]
]

/** A file's path below its package, or below the project's root where that is nearer. */
export function pathInPackage({ project, file }: Model, pathInProject: string): string {
  const owner = project.packageOf(file)
  const inPackage = owner ? relativePath(owner.folder, file) : pathInProject
  return inPackage.length < pathInProject.length ? inPackage : pathInProject
}

const imports = ({ loads }: Model, source: RegExp): boolean => loads.some(({ specifier }) => source.test(specifier))

function exportedNames({ nodesOf }: Model): Array<string> {
  return nodesOf("ExportNamedDeclaration").flatMap(({ declaration, specifiers, exportKind }) => {
    if (exportKind === "type") return []
    const declared =
      declaration?.type === "VariableDeclaration"
        ? declaration.declarations.map(({ id }) => id)
        : [declaration && "id" in declaration ? declaration.id : null]
    const patterns: Array<Node | null> = [...declared, ...specifiers.map(({ exported }) => exported)]
    return patterns.flatMap(identifiersIn).map(({ name }) => name)
  })
}

/** It exports nothing, and sets something going when it loads. Printing a line is not that. */
function isProgram(model: Model): boolean {
  const { nodesOf, program } = model
  const isModule = (node: Node): boolean => node.type === "Identifier" && /^(?:module|exports)$/.test(node.name)
  const exportsAny =
    exportedNames(model).length > 0 ||
    program.body.some(({ type }) => /^(?:ExportDefault|ExportAll|TSExportAssignment)/.test(type)) ||
    nodesOf("MemberExpression").some(
      ({ object, parent }) => isModule(object) && parent?.type === "AssignmentExpression"
    )
  if (exportsAny) return false
  return nodesOf("CallExpression").some((call) => {
    if (model.functionAround(call)) return false
    if ([call.callee, ...call.arguments].some((part) => /\.run[A-Z]/.test(model.apiOf(part) ?? ""))) return true
    const callee = model.nameOf(call.callee)
    const isStatement = /^(?:ExpressionStatement|AwaitExpression|UnaryExpression)$/.test(call.parent?.type ?? "")
    return isStatement && callee?.kind !== "effect" && !(callee?.kind === "global" && callee.path[0] === "console")
  })
}

/** `export default { fetch }` is how Cloudflare, Bun and Deno find a server. */
const isServer = ({ nodesOf }: Model): boolean =>
  nodesOf("ExportDefaultDeclaration").some(({ declaration }) => {
    const value = unwrapped(declaration)
    const keys =
      value.type === "ObjectExpression" ? value.properties.flatMap((one) => ("key" in one ? [one.key] : [])) : []
    return keys.some((key) => key.type === "Identifier" && /^(?:fetch|scheduled|queue)$/.test(key.name))
  })

function isRunByPackage({ project, file }: Model): boolean {
  const owner = project.packageOf(file)
  const { scripts, bin } = owner?.manifest ?? {}
  const commands = stringsIn(Object.values(asObject(scripts))).flatMap((script) => script.split(/[&|;]/))
  const words = commands.filter((command) => RUNS_FILE.test(command)).flatMap((command) => command.split(/[\s"']+/))
  const programs = [...words, ...stringsIn(bin), ...stringsIn(Object.values(asObject(bin)))]
  return owner !== undefined && programs.some((word) => path.join(owner.folder, word) === file)
}

/** Whether a file builds or maintains the project, and is no part of what it ships. */
export const isTooling = (model: Model, pathInProject: string): boolean =>
  /(?:^|\/)scripts\/|\.config\.[^/]+$/.test(pathInProject) ||
  TOOL_FOLDER.test(pathInPackage(model, pathInProject)) ||
  imports(model, BUNDLER)

/** Whether a file defines a service or a layer. Its types then describe that, and are no data model. */
export const definesService = (model: Model): boolean =>
  [...model.declaredIn(model.program).values()].some(
    ({ kind, identifier }) => kind !== "import" && /^(?:service|Layer)$/.test(model.kindOf(model.valueOf(identifier)))
  )

export const isDocs = (pathInProject: string): boolean => DOCS.test(pathInProject)

/** Whether a file is only ever compiled, to see which types come out. */
export const isTypeTest = (model: Model, pathInProject: string): boolean =>
  /\.(?:test-d|spec-d|tst|type-?tests?|typecheck|types\.test)\.\w+$|(?:^|\/)(?:type-?tests?|dtslint|test-d)\//.test(
    pathInProject
  ) || imports(model, /^(?:tstyche|tsd)$/)

function isTestSupport(model: Model, pathInProject: string): boolean {
  return (
    [TEST_SUPPORT, TEST_SETUP, DOCS].some((place) => place.test(pathInProject)) ||
    TEST_FOLDER.test(pathInPackage(model, pathInProject)) ||
    TEST_SUPPORT.test(model.project.packageOf(model.file)?.name ?? "") ||
    imports(model, TEST_RUNNER)
  )
}

function isBoundary(model: Model, pathInProject: string): boolean {
  const { body, hashbang } = model.program
  const inPackage = pathInPackage(model, pathInProject)
  return (
    !!hashbang ||
    body.some((statement) => "directive" in statement && statement.directive === "use server") ||
    FRAMEWORK_FILES.some(
      ([place, name]) => place.test(inPackage) && exportedNames(model).some((one) => name.test(one))
    ) ||
    isTooling(model, pathInProject) ||
    isRunByPackage(model) ||
    isServer(model) ||
    isProgram(model)
  )
}

interface RoleSettings {
  readonly path: string
  readonly role: Role
  readonly inferredRoles?: ReadonlyArray<Role> | undefined
}

export function roleOf(model: Model, { path: file, role, inferredRoles = [] }: RoleSettings): Role {
  if (role === "test" || (inferredRoles.includes("test") && isTestSupport(model, file))) return "test"
  return role === "interior" && inferredRoles.includes("boundary") && isBoundary(model, file) ? "boundary" : role
}
