id: no-json-parse-without-schema
snapshots:
  "import { Effect } from \"effect\"\nexport const readTotal = (text: string) => Effect.succeed(JSON.parse(text).total)\n":
    labels:
    - source: JSON.parse(text)
      style: primary
      start: 90
      end: 106
