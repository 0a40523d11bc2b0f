# An expression that is plainly an Effect, and so does nothing until it is run.
id: builds-effect
language: TypeScript
utils:
  maker:
    any:
      # All of the module but its runners, guards, and makers of functions and classes.
      - matches: { effect: { NAME: { regex: "^[a-z]", not: { regex: "^(run[A-Z]|is[A-Z]|fn|unsafe|functionWithSpan|effectify|serviceFunctions?$|serviceConstants|serviceMembers|satisfies|ensure.*Type)|Unsafe$" } } } }
      - matches: { effect-api: { MODULE: { regex: \bConsole$ }, NAME: { regex: ^(log|info|warn|error|debug|trace|table|dir)$ } } }
      - matches:
          effect-api:
            MODULE: { regex: \b(Ref|SubscriptionRef|SynchronizedRef|Queue|PubSub|Deferred|Fiber|Scope)$ }
            NAME: { regex: ^(set|update|modify|offer|offerAll|publish|publishAll|shutdown|succeed|fail|done|complete|await|interrupt|interruptAll|join|close|addFinalizer)$ }
      - matches: { effect-api: { MODULE: { regex: \bStream$ }, NAME: { regex: ^run(Collect|Drain|ForEach|Head|Last)?$ } } }
  constant: { matches: { effect: { NAME: { regex: ^(void|succeedNone|never|interrupt|yieldNow)$ } } } }
  made: { kind: call_expression, has: { field: function, matches: maker } }
rule:
  any:
    - matches: constant
    - matches: made
    - kind: call_expression
      has:
        field: arguments
        has: { all: [{ any: [{ matches: made }, { matches: maker }] }, { matches: last }] }
      matches: pipe-call
