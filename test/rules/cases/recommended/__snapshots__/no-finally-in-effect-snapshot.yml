id: no-finally-in-effect
snapshots:
  "import { Effect } from \"effect\"\nexport const pay = Effect.gen(function* () {\n  try {\n    return yield* charge\n  } finally {\n    unlock()\n  }\n})\n":
    labels:
    - source: |-
        try {
            return yield* charge
          } finally {
            unlock()
          }
      style: primary
      start: 79
      end: 140
    - source: yield* charge
      style: secondary
      start: 96
      end: 109
    - source: yield* charge
      style: secondary
      start: 96
      end: 109
