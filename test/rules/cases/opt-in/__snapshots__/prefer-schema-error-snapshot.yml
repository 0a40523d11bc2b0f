id: prefer-schema-error
snapshots:
  "import { Data } from \"effect\"\nexport class OutOfStock extends Data.TaggedError(\"OutOfStock\") {}\n":
    labels:
    - source: class OutOfStock extends Data.TaggedError("OutOfStock") {}
      style: primary
      start: 37
      end: 95
