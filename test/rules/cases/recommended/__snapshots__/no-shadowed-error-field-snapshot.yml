id: no-shadowed-error-field
snapshots:
  "import { Data, Schema } from \"effect\"\nclass A extends Data.TaggedError(\"A\")<{ name: string }> {}\n":
    labels:
    - source: "name: string"
      style: primary
      start: 78
      end: 90
    - source: "extends Data.TaggedError(\"A\")<{ name: string }>"
      style: secondary
      start: 46
      end: 93
    - source: Data.TaggedError
      style: secondary
      start: 54
      end: 70
    - source: Data.TaggedError("A")
      style: secondary
      start: 54
      end: 75
    - source: "extends Data.TaggedError(\"A\")<{ name: string }>"
      style: secondary
      start: 46
      end: 93
    - source: "<{ name: string }>"
      style: secondary
      start: 75
      end: 93
    - source: "{ name: string }"
      style: secondary
      start: 76
      end: 92
    - source: name
      style: secondary
      start: 78
      end: 82
