id: no-schema-class-constructor
valid:
  - |
    import { Data, Schema } from "effect"
    class A extends Schema.Class<A>("A")({ days: Schema.Number }) {
      constructor(fields, options) { super(fields, options) }
    }
    class B extends Schema.Class<B>("B")({ days: Schema.Number }) {
      constructor(...args) { super(...args) }
    }
    class C extends Schema.Class<C>("C")({ days: Schema.Number }) {
      constructor(fields) { super({ days: 1, ...fields }) }
    }
    class D extends Schema.Class<D>("D")({ days: Schema.Number }) {
      constructor({ days }) { super({ days }) }
    }
  - |
    import { Data, Schema } from "effect"
    class A extends Data.TaggedError("A")<{ days: number }> { constructor(days) { super({ days }) } }
invalid:
  - |
    import { Data, Schema } from "effect"
    class A extends Schema.Class<A>("A")({ days: Schema.Number }) {
      constructor(days) { super({ days }) }
    }
marked:
  - |
    import { Data, Schema } from "effect"
    class A extends Schema.Class<A>("A")({ days: Schema.Number }) {
      constructor() { super({ days: 1 }) } // flagged
    }
    class B extends Schema.Class<B>("B")({ days: Schema.Number }) {
      constructor(label, fields) { super(fields) } // flagged
    }
