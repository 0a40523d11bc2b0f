id: no-generic-error-name
valid:
  - |
    import { Data, Schema } from "effect"
    export class OrderNotFoundError extends Data.TaggedError("OrderNotFoundError") {}
    export class NotFound extends Data.TaggedClass("NotFound") {}
    export class ValidationError extends Error {}
    export class NotFoundError extends Schema.TaggedError<NotFoundError>()("NotFoundError", { cause: Schema.instanceOf(DOMException) }) {}
    export class ConflictError extends Schema.TaggedError<ConflictError>()("ConflictError", { cause: domExceptionNamed("Conflict") }) {}
invalid:
  - |
    import { Data } from "effect"
    export class NotFoundError extends Data.TaggedError("NotFoundError") {}
marked:
  - |
    import { Data as D, Schema as S } from "effect"
    export class BadRequestError extends S.TaggedError<BadRequestError>()("BadRequestError", {}) {} // flagged
    export class EntityNotFound extends S.TaggedErrorClass<EntityNotFound>()("EntityNotFound", {}) {} // flagged
    class AppError extends D.TaggedError("AppError")<{ readonly message: string }> {} // flagged
    class ApprovalError extends D.TaggedError("ApprovalError") {}
  - |
    import { Data, Schema } from "effect"
    export class NotFoundError extends Schema.TaggedError<NotFoundError>()("OrderNotFoundError", {}) {}
    export class Conflict extends Data.TaggedError("shop/OrderConflict")<{ readonly id: string }> {}
    export class ValidationError extends Data.TaggedError("shop/ValidationError") {} // flagged
    export class BadRequestError extends Schema.TaggedError<BadRequestError>()("BadRequest", { kind: Schema.Literal("EmptyCart") }) {} // flagged
    export class AlreadyExists extends Data.TaggedError("already_exists") {} // flagged
