id: no-direct-fs
snapshots:
  "import { Effect } from \"effect\"\nimport { readFileSync } from \"node:fs\"\nexport const template = Effect.sync(() => readFileSync(\"invoice.html\", \"utf8\"))\n":
    labels:
    - source: import { readFileSync } from "node:fs"
      style: primary
      start: 32
      end: 70
    - source: import { readFileSync } from "node:fs"
      style: secondary
      start: 32
      end: 70
    - source: "\"node:fs\""
      style: secondary
      start: 61
      end: 70
