id: no-generic-error-name
snapshots:
  "import { Data } from \"effect\"\nexport class NotFoundError extends Data.TaggedError(\"NotFoundError\") {}\n":
    labels:
    - source: class NotFoundError extends Data.TaggedError("NotFoundError") {}
      style: primary
      start: 37
      end: 101
    - source: NotFoundError
      style: secondary
      start: 43
      end: 56
