id: use-tagged-error
snapshots:
  "// src/errors.ts\nimport { Effect } from \"effect\"\nexport class OutOfStock extends Error {}\nexport const refuse = Effect.fail(new OutOfStock())\n":
    labels:
    - source: class OutOfStock extends Error {}
      style: primary
      start: 56
      end: 89
