id: no-try-catch
snapshots:
  "import { Effect } from \"effect\"\nexport const reserved = Effect.gen(function* () {\n  try {\n    return yield* reserve\n  } catch {\n    return 0\n  }\n})\n":
    labels:
    - source: |-
        try {
            return yield* reserve
          } catch {
            return 0
          }
      style: primary
      start: 84
      end: 144
    - source: |-
        catch {
            return 0
          }
      style: secondary
      start: 120
      end: 144
