id: no-schema-class-constructor
snapshots:
  "import { Data, Schema } from \"effect\"\nclass A extends Schema.Class<A>(\"A\")({ days: Schema.Number }) {\n  constructor(days) { super({ days }) }\n}\n":
    labels:
    - source: constructor(days) { super({ days }) }
      style: primary
      start: 104
      end: 141
    - source: constructor
      style: secondary
      start: 104
      end: 115
    - source: |-
        class A extends Schema.Class<A>("A")({ days: Schema.Number }) {
          constructor(days) { super({ days }) }
        }
      style: secondary
      start: 38
      end: 143
    - source: |-
        {
          constructor(days) { super({ days }) }
        }
      style: secondary
      start: 100
      end: 143
