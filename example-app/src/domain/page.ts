import { Schema } from "effect"
import { mustBe } from "./input.ts"
import { User } from "./user.ts"

const Limit = Schema.NumberFromString.pipe(Schema.int(), Schema.between(1, 100)).annotations(
  mustBe("a whole number from 1 to 100")
)

const Offset = Schema.NumberFromString.pipe(Schema.int(), Schema.nonNegative()).annotations(
  mustBe("a whole number from 0")
)

export const PageRequest = Schema.Struct({
  limit: Schema.optionalWith(Limit, { exact: true, default: () => 20 }),
  offset: Schema.optionalWith(Offset, { exact: true, default: () => 0 })
}).annotations({ parseOptions: { errors: "all" } })
export type PageRequest = typeof PageRequest.Type

export class UserPage extends Schema.Class<UserPage>("UserPage")({
  items: Schema.Array(User),
  total: Schema.Int,
  limit: Schema.Int,
  offset: Schema.Int
}) {}
