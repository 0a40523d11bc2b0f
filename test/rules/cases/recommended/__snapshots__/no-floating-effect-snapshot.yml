id: no-floating-effect
snapshots:
  "import { Effect } from \"effect\"\nexport const ship = Effect.gen(function* () {\n  Effect.log(\"Shipped\")\n})\n":
    labels:
    - source: Effect.log("Shipped")
      style: primary
      start: 80
      end: 101
    - source: Effect.log("Shipped")
      style: secondary
      start: 80
      end: 101
