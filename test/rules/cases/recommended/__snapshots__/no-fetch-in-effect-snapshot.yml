id: no-fetch-in-effect
snapshots:
  "import { Effect } from \"effect\"\nexport const rates = Effect.promise(() => fetch(\"https://example.com/rates\"))\n":
    labels:
    - source: fetch("https://example.com/rates")
      style: primary
      start: 74
      end: 108
    - source: fetch
      style: secondary
      start: 74
      end: 79
