# What no-outdated-api reports and efflint migrate rewrites: names and import paths of Effect 3 and of the 4.0 betas that Effect 4 lacks.
#
#   use      the replacement
#   from     where a module's replacement is imported from, when that is not "effect"
#   rename   swapping the name is the whole change, so the fix is safe
#   migrates swapping it is the whole change only along with the rest of the project, so migrate does it and fix does not
#   hint     one sentence on what else changes

# Members of modules that Effect 4 still has.
members:
  Array:
    flatMapNullable: { use: Array.flatMapNullishOr, rename: true }
    fromNullable: { use: Array.fromNullishOr, rename: true }
    getEquivalence: { use: Array.makeEquivalence, rename: true }
    getLefts: { use: Array.getFailures, migrates: true }
    getOrder: { use: Array.makeOrder, rename: true }
    getRights: { use: Array.getSuccesses, migrates: true }
    isEmptyArray: { use: Array.isArrayEmpty, rename: true }
    isEmptyReadonlyArray: { use: Array.isReadonlyArrayEmpty, rename: true }
    isNonEmptyArray: { use: Array.isArrayNonEmpty, rename: true }
    isNonEmptyReadonlyArray: { use: Array.isReadonlyArrayNonEmpty, rename: true }
    liftNullable: { use: Array.liftNullishOr, rename: true }
    partitionMap: { use: Array.partition, hint: "Its function returns a Result." }
    unsafeGet: { use: Array.getUnsafe, rename: true }
  BigDecimal:
    greaterThan: { use: BigDecimal.isGreaterThan, rename: true }
    greaterThanOrEqualTo: { use: BigDecimal.isGreaterThanOrEqualTo, rename: true }
    lessThan: { use: BigDecimal.isLessThan, rename: true }
    lessThanOrEqualTo: { use: BigDecimal.isLessThanOrEqualTo, rename: true }
    safeFromNumber: { use: BigDecimal.fromNumber, rename: true }
    unsafeDivide: { use: BigDecimal.divideUnsafe, rename: true }
    unsafeFromNumber: { use: BigDecimal.fromNumberUnsafe, rename: true }
    unsafeFromString: { use: BigDecimal.fromStringUnsafe, rename: true }
    unsafeRemainder: { use: BigDecimal.remainderUnsafe, rename: true }
    unsafeToNumber: { use: BigDecimal.toNumberUnsafe, rename: true }
  BigInt:
    greaterThan: { use: BigInt.isGreaterThan, rename: true }
    greaterThanOrEqualTo: { use: BigInt.isGreaterThanOrEqualTo, rename: true }
    lessThan: { use: BigInt.isLessThan, rename: true }
    lessThanOrEqualTo: { use: BigInt.isLessThanOrEqualTo, rename: true }
    unsafeDivide: { use: BigInt.divideUnsafe, rename: true }
    unsafeSqrt: { use: BigInt.sqrtUnsafe, rename: true }
  Cause:
    ExceededCapacityException: { use: Cause.ExceededCapacityError, migrates: true }
    IllegalArgumentException: { use: Cause.IllegalArgumentError, migrates: true, hint: 'Its tag is "IllegalArgumentError".' }
    NoSuchElementException: { use: Cause.NoSuchElementError, migrates: true, hint: 'Its tag is "NoSuchElementError".' }
    TimeoutException: { use: Cause.TimeoutError, migrates: true, hint: 'Its tag is "TimeoutError".' }
    UnknownException: { use: Cause.UnknownError, migrates: true, hint: 'Its tag is "UnknownError".' }
    defects: { use: Cause.isDieReason, hint: "Filter cause.reasons with it." }
    dieOption: { use: Cause.findDefect, hint: "It gives a Result, not an Option." }
    failureOption: { use: Cause.findErrorOption, rename: true }
    failureOrCause: { use: Cause.findError, hint: "It gives a Result whose success is the error." }
    failures: { use: Cause.isFailReason, hint: "Filter cause.reasons with it." }
    isDie: { use: Cause.hasDies, rename: true }
    isFailType: { use: Cause.isFailReason, hint: "It tests one of cause.reasons, not the cause." }
    isFailure: { use: Cause.hasFails, rename: true }
    isIllegalArgumentException: { use: Cause.isIllegalArgumentError, migrates: true }
    isInterrupted: { use: Cause.hasInterrupts, rename: true }
    isInterruptedOnly: { use: Cause.hasInterruptsOnly, migrates: true }
    isNoSuchElementException: { use: Cause.isNoSuchElementError, rename: true }
    isTimeoutException: { use: Cause.isTimeoutError, rename: true }
    isUnknownException: { use: Cause.isUnknownError, migrates: true }
    parallel: { use: Cause.combine, migrates: true }
    sequential: { use: Cause.combine, migrates: true }
  Chunk:
    getEquivalence: { use: Chunk.makeEquivalence, rename: true }
    unsafeFromArray: { use: Chunk.fromArrayUnsafe, rename: true }
    unsafeFromNonEmptyArray: { use: Chunk.fromNonEmptyArrayUnsafe, rename: true }
    unsafeGet: { use: Chunk.getUnsafe, rename: true }
    unsafeHead: { use: Chunk.headUnsafe, rename: true }
    unsafeLast: { use: Chunk.lastUnsafe, rename: true }
  Config:
    array: { use: Config.Array, hint: "It takes the schema of an item, then the name." }
    boolean: { use: Config.Boolean, rename: true }
    date: { use: Config.Date, rename: true }
    duration: { use: Config.Duration, rename: true }
    int: { use: Config.Int, rename: true }
    integer: { use: Config.Int, rename: true }
    literal: { use: Config.Literals, hint: "It takes an array of the values, then the name." }
    logLevel: { use: Config.LogLevel, rename: true }
    mapOrFail: { use: Config.mapEffect, hint: "Its function returns an Effect." }
    nonEmptyString: { use: Config.NonEmptyString, rename: true }
    number: { use: Config.Number, rename: true }
    port: { use: Config.Port, rename: true }
    redacted: { use: Config.Redacted, hint: "It takes the name of the variable, not another Config." }
    secret: { use: Config.Redacted, migrates: true, hint: "Read it with Redacted.value." }
    string: { use: Config.String, rename: true }
    url: { use: Config.URL, rename: true }
    validate: { use: Config.schema, hint: "Put the check in the schema." }
    withDescription: { use: Config.schema, hint: "Annotate the schema with the description." }
  ConfigProvider:
    fromJson: { use: ConfigProvider.fromUnknown }
    fromMap: { use: ConfigProvider.fromEnvRecord, hint: "It takes a plain object, not a Map." }
  Context:
    GenericTag: { use: Context.Service, hint: 'Write Context.Service<Shape>("Id").' }
    ServiceMap: { use: Context.Context, rename: true }
    Tag: { use: Context.Service, hint: 'Write class Name extends Context.Service<Name, Shape>()("Name") {}.' }
    isServiceMap: { use: Context.isContext, rename: true }
    isTag: { use: Context.isKey, migrates: true }
    unsafeGet: { use: Context.getUnsafe, rename: true }
    unsafeMake: { use: Context.makeUnsafe, rename: true }
  Cookies:
    unsafeMakeCookie: { use: Cookies.makeCookieUnsafe, rename: true }
    unsafeSet: { use: Cookies.setUnsafe, rename: true }
  Cron:
    unsafeParse: { use: Cron.parseUnsafe, rename: true }
  Data:
    array: { use: Equal.equals, hint: "It compares plain arrays by value, so drop the wrapper." }
    case: { use: Data.Class }
    struct: { use: Equal.equals, hint: "It compares plain objects by value, so drop the wrapper." }
    tagged: { use: Data.TaggedClass }
    tuple: { use: Equal.equals, hint: "It compares plain arrays by value, so write an array." }
  DateTime:
    distanceDuration: { use: DateTime.distance }
    greaterThan: { use: DateTime.isGreaterThan, rename: true }
    greaterThanOrEqualTo: { use: DateTime.isGreaterThanOrEqualTo, rename: true }
    lessThan: { use: DateTime.isLessThan, rename: true }
    lessThanOrEqualTo: { use: DateTime.isLessThanOrEqualTo, rename: true }
    unsafeFromDate: { use: DateTime.fromDateUnsafe, rename: true }
    unsafeIsFuture: { use: DateTime.isFutureUnsafe, rename: true }
    unsafeIsPast: { use: DateTime.isPastUnsafe, rename: true }
    unsafeMake: { use: DateTime.makeUnsafe, migrates: true }
    unsafeMakeZoned: { use: DateTime.makeZonedUnsafe, migrates: true }
    unsafeNow: { use: DateTime.nowUnsafe, rename: true }
    unsafeSetZoneNamed: { use: DateTime.setZoneNamedUnsafe, rename: true }
    zoneUnsafeMakeNamed: { use: DateTime.zoneMakeNamedUnsafe, rename: true }
  Deferred:
    unsafeDone: { use: Deferred.doneUnsafe, rename: true }
    unsafeMake: { use: Deferred.makeUnsafe }
  Duration:
    DurationInput: { use: Duration.Input, rename: true }
    decode: { use: Duration.fromInputUnsafe, rename: true }
    decodeUnknown: { use: Duration.fromInput, migrates: true }
    greaterThan: { use: Duration.isGreaterThan, migrates: true }
    greaterThanOrEqualTo: { use: Duration.isGreaterThanOrEqualTo, migrates: true }
    lessThan: { use: Duration.isLessThan, migrates: true }
    lessThanOrEqualTo: { use: Duration.isLessThanOrEqualTo, migrates: true }
    unsafeDivide: { use: Duration.divideUnsafe, rename: true }
    unsafeToNanos: { use: Duration.toNanosUnsafe, rename: true }
  Effect:
    Latch: { use: Latch.Latch, migrates: true }
    Semaphore: { use: Semaphore.Semaphore, migrates: true }
    Service: { use: Context.Service, hint: "Pass the constructor as make, and build the layer with Layer.effect: there is no Default." }
    Tag: { use: Context.Service, hint: "Call methods through the service, or with its use." }
    Yieldable: { use: Effect.Effect }
    acquireReleaseInterruptible: { use: Effect.acquireRelease, hint: "Pass { interruptible: true }." }
    allSuccesses: { use: Effect.partition, hint: "Keep its successes." }
    async: { use: Effect.callback, rename: true }
    asyncEffect: { use: Effect.callback, hint: "Run the set-up in an Effect before it." }
    cachedFunction: { use: Cache.make, hint: "Pass the function as lookup." }
    catchAll: { use: Effect.catch, rename: true }
    catchAllCause: { use: Effect.catchCause, rename: true }
    catchAllDefect: { use: Effect.catchDefect, rename: true }
    catchSome: { use: Effect.catchIf, hint: "It takes a predicate, then a handler." }
    catchSomeCause: { use: Effect.catchCauseIf, hint: "It takes a predicate, then a handler." }
    catchSomeDefect: { use: Effect.catchDefect, hint: "Return Effect.die for the defects that it does not handle." }
    clock: { use: Clock.Clock, migrates: true }
    contextWithEffect: { use: Effect.contextWith, rename: true }
    dieMessage: { use: Effect.die, hint: "Pass it an Error with the message." }
    dieSync: { use: Effect.die, hint: "Wrap it in Effect.suspend to keep it lazy." }
    either: { use: Effect.result, migrates: true, hint: "It gives a Result, not an Either." }
    ensureErrorType: { use: Effect.satisfiesErrorType, rename: true }
    ensureRequirementsType: { use: Effect.satisfiesServicesType, rename: true }
    ensureSuccessType: { use: Effect.satisfiesSuccessType, rename: true }
    filterOrDie: { use: Effect.filterOrElse, hint: "Return Effect.die from its fallback." }
    filterOrDieMessage: { use: Effect.filterOrElse, hint: "Return Effect.die from its fallback." }
    fork: { use: Effect.forkChild, rename: true }
    forkAll: { use: Effect.forkChild, hint: "Apply it to each effect with Effect.forEach." }
    forkDaemon: { use: Effect.forkDetach, rename: true }
    fromFiber: { use: Fiber.join, migrates: true }
    fromNullable: { use: Effect.fromNullishOr, migrates: true, hint: "It fails with NoSuchElementError." }
    functionWithSpan: { use: Effect.fn }
    if: { use: Effect.gen, hint: "Branch with a plain if inside it." }
    ignoreLogged: { use: Effect.ignore, hint: "Pass { log: true }." }
    intoDeferred: { use: Deferred.into, migrates: true }
    iterate: { use: Effect.gen, hint: "Write a plain loop inside it." }
    liftPredicate: { use: Effect.filterOrFail, hint: "Apply it to Effect.succeed of the value." }
    locally: { use: Effect.provideService, hint: "Fiber refs are now Context.Reference services." }
    loop: { use: Effect.gen, hint: "Write a plain loop inside it." }
    makeLatch: { use: Latch.make, migrates: true }
    makeSemaphore: { use: Semaphore.make, migrates: true }
    mapErrorCause: { use: Effect.catchCause, hint: "Fail again with Effect.failCause." }
    mapInputContext: { use: Effect.updateContext, migrates: true }
    merge: { use: Effect.catch, hint: "Pass it Effect.succeed." }
    once: { use: Effect.cached }
    optionFromOptional: { use: Effect.catchNoSuchElement, rename: true }
    orDieWith: { use: Effect.orDie, hint: "Map the error first with Effect.mapError." }
    orElse: { use: Effect.catch }
    orElseFail: { use: Effect.mapError }
    provideServices: { use: Effect.provideContext, rename: true }
    repeatN: { use: Effect.repeat, hint: "Pass { times }." }
    runtime: { use: Effect.context, hint: "Run effects with Effect.runPromiseWith(context) or Effect.runForkWith(context)." }
    scopeWith: { use: Effect.scope, hint: "Yield it to get the current scope." }
    serviceOptional: { use: Effect.serviceOption, hint: "It gives an Option." }
    services: { use: Effect.context, rename: true }
    servicesWith: { use: Effect.contextWith, rename: true }
    tapBoth: { use: Effect.tap, hint: "Add Effect.tapError for the failure." }
    tapErrorCause: { use: Effect.tapCause, rename: true }
    timeoutFail: { use: Effect.timeoutOrElse, hint: "Return Effect.fail from orElse." }
    timeoutFailCause: { use: Effect.timeoutOrElse, hint: "Return Effect.failCause from orElse." }
    timeoutTo: { use: Effect.timeoutOrElse }
    tryMap: { use: Effect.try, hint: "Return it from Effect.flatMap." }
    tryMapPromise: { use: Effect.tryPromise, hint: "Return it from Effect.flatMap." }
    unless: { use: Effect.when, hint: "Its condition is an Effect, and the opposite one." }
    unlessEffect: { use: Effect.when, hint: "Give it the opposite condition." }
    unsafeMakeLatch: { use: Latch.makeUnsafe, migrates: true }
    unsafeMakeSemaphore: { use: Semaphore.makeUnsafe, migrates: true }
    updateServices: { use: Effect.updateContext, rename: true }
    validateAll: { use: Effect.validate, migrates: true }
    whenEffect: { use: Effect.when, migrates: true }
    withClock: { use: Effect.provideService, hint: "Provide Clock.Clock." }
    withConcurrency: { use: Effect.forEach, hint: "Pass concurrency to each call that needs it." }
    withConfigProvider: { use: Effect.provideService, hint: "Provide ConfigProvider.ConfigProvider." }
    withConsole: { use: Effect.provideService, hint: "Provide Console.Console." }
    withFiberRuntime: { use: Effect.withFiber }
    withMetric: { use: Effect.track }
    zipLeft: { use: Effect.tap }
    zipRight: { use: Effect.andThen, hint: "It always runs the two in sequence." }
  Equal:
    equivalence: { use: Equal.asEquivalence, rename: true }
  Equivalence:
    array: { use: Equivalence.Array, rename: true }
    bigint: { use: Equivalence.BigInt, rename: true }
    boolean: { use: Equivalence.Boolean, rename: true }
    number: { use: Equivalence.Number, rename: true }
    strict: { use: Equivalence.strictEqual, rename: true }
    string: { use: Equivalence.String, rename: true }
    struct: { use: Equivalence.Struct, rename: true }
  Exit:
    causeOption: { use: Exit.getCause, rename: true }
    getOrElse: { use: Exit.match }
    isInterrupted: { use: Exit.hasInterrupts, migrates: true }
  Fiber:
    RuntimeFiber: { use: Fiber.Fiber, rename: true }
    getCurrentFiber: { use: Fiber.getCurrent, hint: "It gives the fiber or undefined, not an Option." }
    interruptFork: { use: Fiber.interrupt, hint: "Fork it with Effect.forkDetach to avoid waiting." }
  HashMap:
    unsafeGet: { use: HashMap.getUnsafe, rename: true }
  Headers:
    unsafeFromRecord: { use: Headers.fromRecordUnsafe, rename: true }
  HttpApiEndpoint:
    del: { use: HttpApiEndpoint.delete, rename: true }
  HttpBody:
    unsafeJson: { use: HttpBody.jsonUnsafe, rename: true }
  HttpClient:
    catchAll: { use: HttpClient.catch, rename: true }
  HttpClientRequest:
    bodyUnsafeJson: { use: HttpClientRequest.bodyJsonUnsafe, rename: true }
    del: { use: HttpClientRequest.delete, rename: true }
  HttpServer:
    layerContext: { use: HttpServer.layerServices, rename: true }
  HttpServerResponse:
    isServerResponse: { use: HttpServerResponse.isHttpServerResponse, rename: true }
    unsafeJson: { use: HttpServerResponse.jsonUnsafe, rename: true }
    unsafeSetCookie: { use: HttpServerResponse.setCookieUnsafe, rename: true }
    unsafeSetCookies: { use: HttpServerResponse.setCookiesUnsafe, rename: true }
  Iterable:
    flatMapNullable: { use: Iterable.flatMapNullishOr, rename: true }
    unsafeHead: { use: Iterable.headUnsafe, rename: true }
  Layer:
    catchAll: { use: Layer.catch, rename: true }
    catchAllCause: { use: Layer.catchCause, rename: true }
    die: { use: Layer.effectDiscard, hint: "Pass it Effect.die." }
    effectServices: { use: Layer.effectContext, rename: true }
    ensureErrorType: { use: Layer.satisfiesErrorType, rename: true }
    ensureRequirementsType: { use: Layer.satisfiesServicesType, rename: true }
    ensureSuccessType: { use: Layer.satisfiesSuccessType, rename: true }
    fail: { use: Layer.effectDiscard, hint: "Pass it Effect.fail." }
    mapError: { use: Layer.catch, hint: "Return a layer that fails with the new error." }
    orElse: { use: Layer.catch }
    scoped: { use: Layer.effect, rename: true }
    scopedContext: { use: Layer.effectContext, rename: true }
    scopedDiscard: { use: Layer.effectDiscard, rename: true }
    setClock: { use: Layer.succeed, hint: "Provide Clock.Clock." }
    setConfigProvider: { use: ConfigProvider.layer, migrates: true }
    succeedServices: { use: Layer.succeedContext, rename: true }
    tapErrorCause: { use: Layer.tapCause, rename: true }
    toRuntime: { use: ManagedRuntime.make }
    unwrapEffect: { use: Layer.unwrap, rename: true }
    unwrapScoped: { use: Layer.unwrap, rename: true }
  LogLevel:
    All: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "All".' }
    Debug: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "Debug".' }
    Error: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "Error".' }
    Fatal: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "Fatal".' }
    Info: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "Info".' }
    None: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "None".' }
    Trace: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "Trace".' }
    Warning: { use: LogLevel.LogLevel, hint: 'Levels are strings: write "Warn".' }
    greaterThan: { use: LogLevel.isGreaterThan, rename: true }
    greaterThanEqual: { use: LogLevel.isGreaterThanOrEqualTo, rename: true }
    lessThan: { use: LogLevel.isLessThan, rename: true }
    lessThanEqual: { use: LogLevel.isLessThanOrEqualTo, rename: true }
  Logger:
    add: { use: Logger.layer, hint: "Pass it the loggers and { mergeWithExisting: true }." }
    json: { use: Logger.consoleJson, hint: "Install it with Logger.layer." }
    jsonLogger: { use: Logger.formatJson, migrates: true }
    logFmt: { use: Logger.consoleLogFmt, hint: "Install it with Logger.layer." }
    logfmtLogger: { use: Logger.formatLogFmt, migrates: true }
    minimumLogLevel: { use: References.MinimumLogLevel, hint: "Set it with Layer.succeed." }
    pretty: { use: Logger.consolePretty, hint: "Call it, and install the logger with Logger.layer." }
    prettyLogger: { use: Logger.consolePretty, migrates: true }
    remove: { use: Logger.layer, hint: "Pass it the loggers to keep." }
    replace: { use: Logger.layer, hint: "Pass it the loggers to use." }
    stringLogger: { use: Logger.formatSimple, migrates: true }
    structured: { use: Logger.consoleStructured, hint: "Install it with Logger.layer." }
    structuredLogger: { use: Logger.formatStructured, migrates: true }
    withMinimumLogLevel: { use: References.MinimumLogLevel, hint: "Set it with Effect.provideService." }
  Match:
    either: { use: Match.result, migrates: true, hint: "It gives a Result, not an Either." }
  Metric:
    increment: { use: Metric.update, hint: "Pass it the amount, 1." }
    incrementBy: { use: Metric.update, migrates: true }
    set: { use: Metric.update, migrates: true }
    tagged: { use: Metric.withAttributes, hint: "It takes an object of attributes." }
    trackDuration: { use: Effect.trackDuration, migrates: true }
  Number:
    greaterThan: { use: Number.isGreaterThan, rename: true }
    greaterThanOrEqualTo: { use: Number.isGreaterThanOrEqualTo, rename: true }
    lessThan: { use: Number.isLessThan, rename: true }
    lessThanOrEqualTo: { use: Number.isLessThanOrEqualTo, rename: true }
    unsafeDivide: { use: Number.divideUnsafe, rename: true }
  Option:
    flatMapNullable: { use: Option.flatMapNullishOr, rename: true }
    fromNullable: { use: Option.fromNullishOr, rename: true }
    getEquivalence: { use: Option.makeEquivalence, rename: true }
    getOrder: { use: Option.makeOrder, rename: true }
    getRight: { use: Option.getSuccess, migrates: true, hint: "It takes a Result." }
    liftNullable: { use: Option.liftNullishOr, rename: true }
  Order:
    all: { use: Order.Tuple, migrates: true }
    array: { use: Order.Array, rename: true }
    between: { use: Order.isBetween, rename: true }
    bigint: { use: Order.BigInt, rename: true }
    boolean: { use: Order.Boolean, rename: true }
    greaterThan: { use: Order.isGreaterThan, rename: true }
    greaterThanOrEqualTo: { use: Order.isGreaterThanOrEqualTo, rename: true }
    lessThan: { use: Order.isLessThan, rename: true }
    lessThanOrEqualTo: { use: Order.isLessThanOrEqualTo, rename: true }
    number: { use: Order.Number, rename: true }
    reverse: { use: Order.flip, rename: true }
    string: { use: Order.String, rename: true }
    struct: { use: Order.Struct, rename: true }
  Predicate:
    isNotNullable: { use: Predicate.isNotNullish, rename: true }
    isNullable: { use: Predicate.isNullish, rename: true }
    isReadonlyRecord: { use: Predicate.isReadonlyObject, migrates: true }
    isRecord: { use: Predicate.isObject, migrates: true }
    struct: { use: Predicate.Struct, rename: true }
  Queue:
    takeUpTo: { use: Queue.takeBetween }
    unsafeOffer: { use: Queue.offerUnsafe, migrates: true }
  Record:
    getEquivalence: { use: Record.makeEquivalence, rename: true }
    getLefts: { use: Record.getFailures, migrates: true }
    getRights: { use: Record.getSuccesses, migrates: true }
  Redacted:
    getEquivalence: { use: Redacted.makeEquivalence, rename: true }
    unsafeWipe: { use: Redacted.wipeUnsafe, rename: true }
  Ref:
    unsafeMake: { use: Ref.makeUnsafe, rename: true }
  Runtime:
    Runtime: { use: Context.Context, hint: "Get one with Effect.context." }
    runCallback: { use: Effect.runCallbackWith, hint: "It takes the result of Effect.context." }
    runFork: { use: Effect.runForkWith, hint: "It takes the result of Effect.context." }
    runPromise: { use: Effect.runPromiseWith, hint: "It takes the result of Effect.context." }
    runPromiseExit: { use: Effect.runPromiseExitWith, hint: "It takes the result of Effect.context." }
    runSync: { use: Effect.runSyncWith, hint: "It takes the result of Effect.context." }
    runSyncExit: { use: Effect.runSyncExitWith, hint: "It takes the result of Effect.context." }
  Schedule:
    andThen: { use: Schedule.concat, rename: true }
    both: { use: Schedule.max, hint: "It takes an array of schedules, and outputs the delay." }
    compose: { use: Schedule.upTo, hint: "It limits a schedule by { times } or { duration }." }
    delayed: { use: Schedule.modifyDelay }
    either: { use: Schedule.min, hint: "It takes an array of schedules, and outputs the delay." }
    intersect: { use: Schedule.max, hint: "It takes an array of schedules, and outputs the delay." }
    recurUntil: { use: Schedule.while, hint: "Add it to Schedule.forever, with the opposite test of ({ input })." }
    recurUpTo: { use: Schedule.during, migrates: true }
    recurWhile: { use: Schedule.while, hint: "Add it to Schedule.forever, and test ({ input })." }
    stop: { use: Schedule.recurs, hint: "Pass it 0." }
    take: { use: Schedule.upTo, hint: "Pass { times }." }
    tapInput: { use: Schedule.tap, hint: "Its function gets { input }." }
    tapOutput: { use: Schedule.tap, hint: "Its function gets { output }." }
    union: { use: Schedule.min, hint: "It takes an array of schedules, and outputs the delay." }
    untilInput: { use: Schedule.while, hint: "Its function gets { input }, and says when to go on." }
    whileInput: { use: Schedule.while, hint: "Its function gets { input }." }
    whileOutput: { use: Schedule.while, hint: "Its function gets { output }." }
  Schema:
    BigDecimalFromSelf: { use: Schema.BigDecimal, migrates: true, hint: "Effect 3's Schema.BigDecimal decoded JSON: give any such use its new form first." }
    BigIntFromSelf: { use: Schema.BigInt, migrates: true, hint: "Effect 3's Schema.BigInt decoded JSON: give any such use its new form first." }
    BooleanFromString: { use: Schema.Literals, hint: 'Decode Schema.Literals(["true", "false"]) to Schema.Boolean with Schema.decodeTo.' }
    ChunkFromSelf: { use: Schema.Chunk, migrates: true, hint: "Effect 3's Schema.Chunk decoded JSON: give any such use its new form first." }
    DateFromNumber: { use: Schema.DateFromMillis, migrates: true }
    DateFromSelf: { use: Schema.Date, migrates: true, hint: "Effect 3's Schema.Date decoded JSON: give any such use its new form first." }
    DateTimeUtcFromNumber: { use: Schema.DateTimeUtcFromMillis, migrates: true }
    DateTimeUtcFromSelf: { use: Schema.DateTimeUtc, migrates: true, hint: "Effect 3's Schema.DateTimeUtc decoded JSON: give any such use its new form first." }
    DateTimeZonedFromSelf: { use: Schema.DateTimeZoned, migrates: true, hint: "Effect 3's Schema.DateTimeZoned decoded JSON: give any such use its new form first." }
    DateValid: { use: Schema.Date, hint: "It already refuses an invalid date." }
    DurationFromSelf: { use: Schema.Duration, migrates: true, hint: "Effect 3's Schema.Duration decoded JSON: give any such use its new form first." }
    Either: { use: Schema.Result, hint: "It takes the success schema, then the failure schema." }
    Enums: { use: Schema.Enum, rename: true }
    ErrorClass: { use: Schema.Error, rename: true }
    HashSetFromSelf: { use: Schema.HashSet, migrates: true, hint: "Effect 3's Schema.HashSet decoded JSON: give any such use its new form first." }
    JsonNumber: { use: Schema.Finite, migrates: true }
    NonEmptyTrimmedString: { use: Schema.Trimmed, hint: "Add .check(Schema.isNonEmpty())." }
    NonNegative: { use: Schema.isGreaterThanOrEqualTo, hint: "Write Schema.Number.check(Schema.isGreaterThanOrEqualTo(0))." }
    NonNegativeInt: { use: Schema.Natural, migrates: true }
    Object: { use: Schema.ObjectKeyword, migrates: true }
    OptionFromSelf: { use: Schema.Option, migrates: true, hint: "Effect 3's Schema.Option decoded JSON: give any such use its new form first." }
    Positive: { use: Schema.isGreaterThan, hint: "Write Schema.Number.check(Schema.isGreaterThan(0))." }
    ReadonlySetFromSelf: { use: Schema.ReadonlySet, migrates: true, hint: "Effect 3's Schema.ReadonlySet decoded JSON: give any such use its new form first." }
    RedactedFromSelf: { use: Schema.Redacted, migrates: true, hint: "Effect 3's Schema.Redacted decoded JSON: give any such use its new form first." }
    SymbolFromSelf: { use: Schema.Symbol, migrates: true, hint: "Effect 3's Schema.Symbol decoded JSON: give any such use its new form first." }
    TaggedErrorClass: { use: Schema.TaggedError, rename: true }
    TaggedRequest: { use: Request.TaggedClass, hint: "For a remote call, use Rpc.make from effect/rpc." }
    TimeZoneFromSelf: { use: Schema.TimeZone, migrates: true, hint: "Effect 3's Schema.TimeZone decoded JSON: give any such use its new form first." }
    TimeZoneNamedFromSelf: { use: Schema.TimeZoneNamed, migrates: true, hint: "Effect 3's Schema.TimeZoneNamed decoded JSON: give any such use its new form first." }
    TimeZoneOffsetFromSelf: { use: Schema.TimeZoneOffset, migrates: true, hint: "Effect 3's Schema.TimeZoneOffset decoded JSON: give any such use its new form first." }
    ULID: { use: Schema.isULID, hint: "Write Schema.String.check(Schema.isULID())." }
    URLFromSelf: { use: Schema.URL, migrates: true, hint: "Effect 3's Schema.URL decoded JSON: give any such use its new form first." }
    UUID: { use: Schema.isGUID, hint: "Write Schema.String.check(Schema.isGUID()), since isUUID refuses more." }
    Uint8ArrayFromSelf: { use: Schema.Uint8Array, migrates: true, hint: "Effect 3's Schema.Uint8Array decoded JSON: give any such use its new form first." }
    UniqueSymbolFromSelf: { use: Schema.UniqueSymbol, migrates: true }
    ValidDateFromSelf: { use: Schema.Date, migrates: true }
    annotations: { use: Schema.annotate }
    asSchema: { use: Schema.revealCodec, migrates: true }
    between: { use: Schema.isBetween, hint: "Pass it { minimum, maximum }, and pass that to the schema's check method." }
    decodeEither: { use: Schema.decodeResult, migrates: true, hint: "It gives a Result, not an Either." }
    decodeUnknown: { use: Schema.decodeUnknownEffect, rename: true }
    decodeUnknownEither: { use: Schema.decodeUnknownResult, migrates: true, hint: "It gives a Result, not an Either." }
    encodeEither: { use: Schema.encodeResult, migrates: true, hint: "It gives a Result, not an Either." }
    encodeUnknown: { use: Schema.encodeUnknownEffect, rename: true }
    encodeUnknownEither: { use: Schema.encodeUnknownResult, migrates: true, hint: "It gives a Result, not an Either." }
    encodedBoundSchema: { use: Schema.toEncoded, migrates: true }
    encodedSchema: { use: Schema.toEncoded, rename: true }
    equivalence: { use: Schema.toEquivalence, rename: true }
    extend: { use: Schema.fieldsAssign, hint: "It takes fields, not a schema." }
    filter: { use: Schema.makeFilter, hint: "Pass the filter it makes to the schema's check method." }
    finite: { use: Schema.isFinite, hint: "Pass the filter it makes to the schema's check method." }
    fromKey: { use: Schema.encodeKeys, hint: "Apply it to the struct." }
    greaterThan: { use: Schema.isGreaterThan, hint: "Pass the filter it makes to the schema's check method." }
    greaterThanOrEqualTo: { use: Schema.isGreaterThanOrEqualTo, hint: "Pass the filter it makes to the schema's check method." }
    int: { use: Schema.isInt, hint: "Pass the filter it makes to the schema's check method." }
    isDateValid: { use: Schema.Date, hint: "It already refuses an invalid date, so drop the check." }
    isEndsWith: { use: Schema.isEndingWith, rename: true }
    isIncludes: { use: Schema.isIncluding, rename: true }
    isLengthBetween: { use: Schema.isBetweenLength, rename: true }
    isStartsWith: { use: Schema.isStartingWith, rename: true }
    lessThan: { use: Schema.isLessThan, hint: "Pass the filter it makes to the schema's check method." }
    lessThanOrEqualTo: { use: Schema.isLessThanOrEqualTo, hint: "Pass the filter it makes to the schema's check method." }
    maxItems: { use: Schema.isMaxLength, hint: "Pass the filter it makes to the schema's check method." }
    maxLength: { use: Schema.isMaxLength, hint: "Pass the filter it makes to the schema's check method." }
    minItems: { use: Schema.isMinLength, hint: "Pass the filter it makes to the schema's check method." }
    minLength: { use: Schema.isMinLength, hint: "Pass the filter it makes to the schema's check method." }
    nonEmptyString: { use: Schema.isNonEmpty, hint: "Pass the filter it makes to the schema's check method." }
    nonNegative: { use: Schema.isGreaterThanOrEqualTo, hint: "Write .check(Schema.isGreaterThanOrEqualTo(0))." }
    omit: { use: Struct.omit, hint: 'Write schema.mapFields(Struct.omit(["key"])).' }
    optionalElement: { use: Schema.optionalKey, migrates: true }
    optionalWith: { use: Schema.optional, hint: "For its options there are optionalKey, withDecodingDefault and OptionFromOptional." }
    parseJson: { use: Schema.fromJsonString, hint: "With no schema, pass it Schema.Unknown." }
    partial: { use: Schema.optional, hint: "Write schema.mapFields(Struct.map(Schema.optional))." }
    pattern: { use: Schema.isPattern, hint: "Pass the filter it makes to the schema's check method." }
    pick: { use: Struct.pick, hint: 'Write schema.mapFields(Struct.pick(["key"])).' }
    positive: { use: Schema.isGreaterThan, hint: "Write .check(Schema.isGreaterThan(0))." }
    positiveBigDecimal: { use: Schema.isGreaterThanBigDecimal, hint: "Pass it zero, and pass that to the schema's check method." }
    propertySignature: { use: Schema.annotateKey, hint: "A field needs no wrapper: annotate or pipe the schema itself." }
    rename: { use: Schema.encodeKeys, hint: "It maps each decoded key to its encoded one." }
    standardSchemaV1: { use: Schema.toStandardSchemaV1, rename: true }
    startsWith: { use: Schema.isStartingWith, hint: "Pass the filter it makes to the schema's check method." }
    toArbitrary: { use: Arbitrary.schema }
    toArbitraryLazy: { use: Arbitrary.schema }
    transform: { use: Schema.decodeTo, hint: "Pass it the target schema and SchemaTransformation.transform({ decode, encode })." }
    transformOrFail: { use: Schema.decodeTo, hint: "Pass it the target schema and SchemaTransformation.transformEffect({ decode, encode })." }
    trimmed: { use: Schema.isTrimmed, hint: "Pass the filter it makes to the schema's check method." }
    typeSchema: { use: Schema.toType, rename: true }
    validate: { use: Schema.decodeUnknownEffect, hint: "Pass it Schema.toType of the schema." }
    validateSync: { use: Schema.decodeUnknownSync, hint: "Pass it Schema.toType of the schema." }
  SchemaGetter:
    transformOrFail: { use: SchemaGetter.transformEffect, rename: true }
  SchemaTransformation:
    transformOrFail: { use: SchemaTransformation.transformEffect, rename: true }
  Scope:
    CloseableScope: { use: Scope.Closeable, rename: true }
    extend: { use: Scope.provide, rename: true }
  Sink:
    collectAll: { use: Sink.collect, hint: "It gives an array, not a Chunk." }
  Stream:
    acquireRelease: { use: Stream.scoped, hint: "Pass it Stream.fromEffect of Effect.acquireRelease." }
    async: { use: Stream.callback, hint: "Its function gets a Queue to offer to." }
    asyncPush: { use: Stream.callback, hint: "Its function gets a Queue to offer to." }
    asyncScoped: { use: Stream.callback, hint: "Its function gets a Queue to offer to." }
    catchAll: { use: Stream.catch, rename: true }
    catchAllCause: { use: Stream.catchCause, rename: true }
    catchSome: { use: Stream.catchIf, hint: "It takes a predicate, then a handler." }
    either: { use: Stream.result, migrates: true, hint: "It emits Results, not Eithers." }
    flattenChunks: { use: Stream.flattenIterable, migrates: true }
    flattenIterables: { use: Stream.flattenIterable, rename: true }
    fromChunk: { use: Stream.fromIterable, rename: true }
    mapChunks: { use: Stream.mapArray, hint: "Its function takes and returns an array." }
    mapChunksEffect: { use: Stream.mapArrayEffect, hint: "Its function takes and gives an array." }
    mapConcat: { use: Stream.flattenIterable, hint: "Apply it after Stream.map." }
    mergeEither: { use: Stream.mergeResult, hint: "It emits Results, not Eithers." }
    onDone: { use: Stream.onEnd, migrates: true }
    orElse: { use: Stream.catch }
    paginateChunkEffect: { use: Stream.paginate, hint: "Its function gives an array and the next state." }
    paginateEffect: { use: Stream.paginate, hint: "Its function gives an array and the next state." }
    provideLayer: { use: Stream.provide, migrates: true }
    provideSomeContext: { use: Stream.provideContext, migrates: true }
    provideSomeLayer: { use: Stream.provide, migrates: true }
    repeatEffect: { use: Stream.fromEffectRepeat, rename: true }
    repeatEffectWithSchedule: { use: Stream.fromEffectSchedule, migrates: true }
    runForEachScoped: { use: Stream.runForEach, migrates: true }
    tapErrorCause: { use: Stream.tapCause, rename: true }
    unfoldEffect: { use: Stream.unfold }
    unwrapScoped: { use: Stream.unwrap, rename: true }
  Struct:
    getEquivalence: { use: Struct.makeEquivalence, rename: true }
    getOrder: { use: Struct.makeOrder, rename: true }
  SynchronizedRef:
    unsafeMake: { use: SynchronizedRef.makeUnsafe, rename: true }
  Terminal:
    QuitException: { use: Terminal.QuitError, migrates: true }
    isQuitException: { use: Terminal.isQuitError, migrates: true }
  Trie:
    unsafeGet: { use: Trie.getUnsafe, rename: true }
  Tuple:
    getEquivalence: { use: Tuple.makeEquivalence, rename: true }
    getOrder: { use: Tuple.makeOrder, rename: true }

# Types that Effect 3 kept in a namespace, as in Effect.Effect.Success.
types:
  Config.Config:
    Success: { use: Config.Success, migrates: true }
  Effect.Effect:
    Context: { use: Effect.Services, migrates: true }
    Error: { use: Effect.Error, migrates: true }
    Success: { use: Effect.Success, migrates: true }
  Layer.Layer:
    Context: { use: Layer.Services, migrates: true }
    Error: { use: Layer.Error, migrates: true }
    Success: { use: Layer.Success, migrates: true }
  Metric.Metric:
    Counter: { use: Metric.Counter, migrates: true }
    Gauge: { use: Metric.Gauge, migrates: true }
    Histogram: { use: Metric.Histogram, migrates: true }
    Summary: { use: Metric.Summary, migrates: true }
  Schema.Schema:
    All: { use: Schema.Top, migrates: true }
    Any: { use: Schema.Top, migrates: true }
    AnyNoContext: { use: Schema.Codec, hint: "Write Schema.Codec<any, any>." }
    Context: { use: Schema.Codec.DecodingServices, hint: "Schema.Codec.EncodingServices gives what encoding needs." }
    Encoded: { use: Schema.Codec.Encoded, migrates: true }
  Stream.Stream:
    Context: { use: Stream.Services, migrates: true }
    Error: { use: Stream.Error, migrates: true }
    Success: { use: Stream.Success, migrates: true }

# Functions that Effect 4 has, called as in Effect 3. `given` is what they get: none, one, several or this.
calls:
  Context.Reference: { given: none, use: Context.Reference, hint: 'Write Context.Reference("Id", { defaultValue }).' }
  Effect.gen: { given: this, use: Effect.gen, hint: "Pass { self: this }." }
  Effect.yieldNow: { given: none, use: Effect.yieldNow, hint: "It is an Effect, so drop the parentheses." }
  Schema.Literal: { given: several, use: Schema.Literals, hint: "Pass it an array, since Schema.Literal keeps only the first value." }
  Schema.Record: { given: one, use: Schema.Record, hint: "Pass the key's schema, then the value's." }
  Schema.TemplateLiteral: { given: several, use: Schema.TemplateLiteral, hint: "Pass one array of the parts." }
  Schema.Tuple: { given: several, use: Schema.Tuple, hint: "Pass one array of the elements." }
  Schema.Union: { given: several, use: Schema.Union, hint: "Pass one array of the members." }

# Modules that neither `import { X } from "effect"` nor "effect/X" gives any more.
modules:
  ConfigError: { use: Config, hint: "The error is Config.ConfigError." }
  Either: { use: Result, hint: "Its right and left are succeed and fail, and isRight and isLeft are isSuccess and isFailure." }
  Encoding: { use: Base64, from: effect/encoding, hint: "Base64Url and Hex are beside it." }
  FastCheck: { use: Arbitrary, hint: "To keep fast-check, import it from its own package." }
  FiberRef: { use: References, hint: "Make your own with Context.Reference, and set one for a region with Effect.provideService." }
  JSONSchema: { use: JsonSchema, hint: "Make one with Schema.toJsonSchemaDocument." }
  List: { use: Array }
  Mailbox: { use: Queue, hint: "End one with Queue.end." }
  MetricBoundaries: { use: Metric, hint: "Use Metric.linearBoundaries or Metric.exponentialBoundaries." }
  Micro: { use: Effect }
  ParseResult: { use: SchemaIssue, hint: "ParseError is now Schema.SchemaError." }
  Pretty: { use: Schema, hint: "Use Schema.toFormatter." }
  RateLimiter: { use: RateLimiter, from: effect/persistence }
  STM: { use: Effect, hint: "Run a transaction with Effect.tx." }
  Secret: { use: Redacted }
  ServiceMap: { use: Context, rename: true }
  Subscribable: { use: SubscriptionRef }
  TMap: { use: TxHashMap }
  TQueue: { use: TxQueue }
  TRef: { use: TxRef }
  TSemaphore: { use: TxSemaphore }
  TSet: { use: TxHashSet }
  TestClock: { use: TestClock, from: effect/testing }
  TestContext: { use: TestClock, from: effect/testing, hint: "Provide TestClock.layer()." }

# Import paths. An entry also covers its subpaths, unless they have their own.
paths:
  "@effect-atom/atom": { use: effect/reactivity, hint: "Its Result is now AsyncResult, and its Registry is AtomRegistry." }
  "@effect-atom/atom-react": { use: "@effect/atom-react", hint: "That has the hooks; Atom and AsyncResult come from effect/reactivity." }
  "@effect/ai": { use: effect/ai }
  "@effect/cli": { use: effect/cli, hint: "Its Args is now Argument, and its Options is Flag." }
  "@effect/cluster": { use: effect/cluster }
  "@effect/experimental": { use: effect/persistence, hint: "Other parts are in effect/devtools, effect/eventlog, effect/reactivity and effect/encoding." }
  "@effect/platform": { use: effect/http, hint: "HttpApi modules are in effect/http-api, and FileSystem, Path and Terminal in effect." }
  "@effect/platform/Command": { use: effect/process/ChildProcess }
  "@effect/platform/CommandExecutor": { use: effect/process/ChildProcessSpawner }
  "@effect/platform/Error": { use: effect/PlatformError }
  "@effect/platform/FileSystem": { use: effect/FileSystem }
  "@effect/platform/HttpApi": { use: effect/http-api/HttpApi }
  "@effect/platform/HttpApiBuilder": { use: effect/http-api/HttpApiBuilder }
  "@effect/platform/HttpApiClient": { use: effect/http-api/HttpApiClient }
  "@effect/platform/HttpApiEndpoint": { use: effect/http-api/HttpApiEndpoint }
  "@effect/platform/HttpApiError": { use: effect/http-api/HttpApiError }
  "@effect/platform/HttpApiGroup": { use: effect/http-api/HttpApiGroup }
  "@effect/platform/HttpApiMiddleware": { use: effect/http-api/HttpApiMiddleware }
  "@effect/platform/HttpApiScalar": { use: effect/http-api/HttpApiScalar }
  "@effect/platform/HttpApiSchema": { use: effect/http-api/HttpApiSchema }
  "@effect/platform/HttpApiSecurity": { use: effect/http-api/HttpApiSecurity }
  "@effect/platform/HttpApiSwagger": { use: effect/http-api/HttpApiSwagger }
  "@effect/platform/KeyValueStore": { use: effect/persistence/KeyValueStore }
  "@effect/platform/OpenApi": { use: effect/http-api/OpenApi }
  "@effect/platform/Path": { use: effect/Path }
  "@effect/platform/Socket": { use: effect/socket/Socket }
  "@effect/platform/Terminal": { use: effect/Terminal }
  "@effect/platform/Worker": { use: effect/workers/Worker }
  "@effect/rpc": { use: effect/rpc }
  "@effect/schema": { use: effect, hint: "Import Schema from it." }
  "@effect/sql": { use: effect/sql, hint: "Model is in effect/schema." }
  "@effect/workflow": { use: effect/workflow }
  "effect/testing/FastCheck": { use: effect/Arbitrary, hint: "To keep fast-check, import it from its own package." }
  "effect/unstable/ai": { use: effect/ai, rename: true }
  "effect/unstable/cli": { use: effect/cli, hint: "Constructors are now capitalised, as in Flag.String and Argument.Int." }
  "effect/unstable/cluster": { use: effect/cluster, rename: true }
  "effect/unstable/devtools": { use: effect/devtools, rename: true }
  "effect/unstable/encoding": { use: effect/encoding, hint: "It has no Msgpack." }
  "effect/unstable/eventlog": { use: effect/eventlog, rename: true }
  "effect/unstable/http": { use: effect/http, rename: true }
  "effect/unstable/httpapi": { use: effect/http-api, rename: true }
  "effect/unstable/observability": { use: effect/observability, rename: true }
  "effect/unstable/persistence": { use: effect/persistence, rename: true }
  "effect/unstable/process": { use: effect/process, rename: true }
  "effect/unstable/reactivity": { use: effect/reactivity, rename: true }
  "effect/unstable/rpc": { use: effect/rpc, rename: true }
  "effect/unstable/schema": { use: effect/schema, rename: true }
  "effect/unstable/socket": { use: effect/socket, rename: true }
  "effect/unstable/sql": { use: effect/sql, rename: true }
  "effect/unstable/workers": { use: effect/workers, rename: true }
  "effect/unstable/workflow": { use: effect/workflow, rename: true }
