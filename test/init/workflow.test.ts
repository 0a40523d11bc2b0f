import { expect, test } from "vitest"
import { parse } from "yaml"
import { bad, exec, init, install, repo } from "./support.ts"

const manifest = (fields) => ({ "package.json": JSON.stringify(fields) })
const COREPACK = "corepack enable || npm install --global corepack"

function workflowOf(made) {
  const said = init(made)
  const { on, jobs } = parse(made.read(".github/workflows/efflint.yml"))
  const [, node, ...rest] = jobs.check.steps
  const steps = rest.map(({ run, uses, with: inputs }) => run ?? [uses, ...Object.values(inputs ?? {})].join(" "))
  return { said, on, node: node.with, setUp: steps.filter((step) => !step.includes("efflint")), steps }
}

test.each([
  [
    {
      ...manifest({ packageManager: "npm@11.4.0+sha512.0a1b", engines: { node: "^22 || ^24" } }),
      "package-lock.json": ""
    },
    { "node-version-file": "package.json" },
    ["npm install --global npm@11.4.0", "npm ci"]
  ],
  [
    {
      ...manifest({ devEngines: { packageManager: { name: "npm", version: ">=11" } } }),
      ".tool-versions": "ruby 3.3\nnodejs 22.12.0\n"
    },
    { "node-version-file": ".tool-versions", "package-manager-cache": false },
    ["npm install --global 'npm@>=11'", "npm install"]
  ],
  [
    { ...manifest({ engines: { node: ">=20" } }), ".nvmrc": "lts/jod\n", "pnpm-lock.yaml": "lockfileVersion: '6.0'\n" },
    { "node-version-file": ".nvmrc" },
    ["npm install --global pnpm@8", "pnpm install --frozen-lockfile"]
  ],
  [
    {
      "pnpm-lock.yaml": "lockfileVersion: '9.0'\n",
      "node_modules/.modules.yaml": '{ "packageManager": "pnpm@11.2.0" }'
    },
    { "node-version": 24 },
    ["npm install --global pnpm@11", "pnpm install --frozen-lockfile"]
  ],
  [
    { ...manifest({ packageManager: "pnpm@10.9.0", volta: { node: "22.9.0" } }), "pnpm-lock.yaml": "" },
    { "node-version-file": "package.json" },
    [COREPACK, "pnpm install --frozen-lockfile"]
  ],
  [{ "yarn.lock": "" }, { "node-version": 24 }, ["yarn install --frozen-lockfile"]],
  [
    { "bun.lock": "", ".bun-version": "1.3.0\n" },
    { "node-version": 24 },
    ["oven-sh/setup-bun@v2 .bun-version", "bun install --frozen-lockfile"]
  ]
])("the workflow for %j has that Node and package manager", (files, node, setUp) => {
  const workflow = workflowOf(repo(files))
  expect([workflow.node, workflow.setUp]).toEqual([node, setUp])
  expect(workflow.steps).toContain("./node_modules/.bin/efflint check --format github")
})

test("on a pull request, the workflow's last step tells of a weakened gate", () => {
  const made = install(repo({ "a.ts": bad }))
  const { steps } = workflowOf(made)
  made.git("add", "--all")
  made.git("commit", "--no-verify", "--message", "adopt")
  made.git("update-ref", "refs/remotes/origin/main", "HEAD")
  made.write({ "efflint.json": '{ "rules": { "no-floating-effect": "off" } }' })
  const run = exec("sh", ["-c", steps.at(-1)], made.root, { env: { GITHUB_BASE_REF: "main" } })
  expect([run.status, run.stdout]).toEqual([0, expect.stringMatching(/^::warning .*gate-weakened/)])
})

test("under Plug'n'Play the workflow starts efflint through Yarn", () => {
  const files = {
    ...manifest({ packageManager: "yarn@4.1.0" }),
    "package-lock.json": "",
    "yarn.lock": "",
    ".pnp.cjs": ""
  }
  const { setUp, steps } = workflowOf(repo(files))
  expect(setUp).toEqual([COREPACK, "yarn install --immutable"])
  expect(steps).toContain("yarn run efflint check --format github")
})

test("a Node that cannot run efflint is passed over, and pushes are those to the default branch", () => {
  const made = repo({ ".nvmrc": "v18.20.4\n", "package-lock.json": "" })
  made.git("symbolic-ref", "refs/remotes/origin/HEAD", "refs/remotes/origin/develop")
  const { said, node, on } = workflowOf(made)
  expect([node, on.push]).toEqual([{ "node-version": 24 }, { branches: ["develop"] }])
  expect(said).toContain("does not run on Node v18.20.4")
})
