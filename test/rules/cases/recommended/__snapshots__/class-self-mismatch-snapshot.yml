id: class-self-mismatch
snapshots:
  "import { Context } from \"effect\"\nexport class Mailer extends Context.Tag(\"Mailer\")<Mailer, { readonly from: string }>() {}\nexport class Billing extends Context.Tag(\"Billing\")<Mailer, { readonly plan: string }>() {}\n":
    labels:
    - source: "class Billing extends Context.Tag(\"Billing\")<Mailer, { readonly plan: string }>() {}"
      style: primary
      start: 130
      end: 214
    - source: Billing
      style: secondary
      start: 136
      end: 143
    - source: Context.Tag
      style: secondary
      start: 152
      end: 163
    - source: Context.Tag("Billing")
      style: secondary
      start: 152
      end: 174
    - source: Mailer
      style: secondary
      start: 175
      end: 181
    - source: Mailer
      style: secondary
      start: 175
      end: 181
    - source: "Context.Tag(\"Billing\")<Mailer, { readonly plan: string }>()"
      style: secondary
      start: 152
      end: 211
    - source: "extends Context.Tag(\"Billing\")<Mailer, { readonly plan: string }>()"
      style: secondary
      start: 144
      end: 211
    - source: "extends Context.Tag(\"Billing\")<Mailer, { readonly plan: string }>()"
      style: secondary
      start: 144
      end: 211
