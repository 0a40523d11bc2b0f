id: no-any-in-service
snapshots:
  "import { Context } from \"effect\"\nexport class Mailer extends Context.Tag(\"Mailer\")<Mailer, { send(letter: any): void }>() {}\n":
    labels:
    - source: any
      style: primary
      start: 106
      end: 109
    - source: Context.Tag
      style: secondary
      start: 61
      end: 72
    - source: Context.Tag("Mailer")
      style: secondary
      start: 61
      end: 82
    - source: "Context.Tag(\"Mailer\")<Mailer, { send(letter: any): void }>()"
      style: secondary
      start: 61
      end: 121
    - source: "<Mailer, { send(letter: any): void }>"
      style: secondary
      start: 82
      end: 119
