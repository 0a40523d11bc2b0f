id: no-shadowed-error-field
valid:
  - |
    import { Data, Schema } from "effect"
    class A extends Data.TaggedError("A")<{ user: { name: string }; message: string }> {}
    class B extends Schema.TaggedClass<B>()("B", { name: Schema.String }) {}
invalid:
  - |
    import { Data, Schema } from "effect"
    class A extends Data.TaggedError("A")<{ name: string }> {}
marked:
  - |
    import { Data, Schema } from "effect"
    class A extends Schema.TaggedError<A>()("A", {
      name: Schema.String, // flagged
      "_tag": Schema.String, // flagged
      user: Schema.Struct({ name: Schema.String })
    }, { name: "annotation" }) {}
