# Written by "npm run generate". Edit the original under rules/.
id: makes-atom-tsx
language: Tsx
utils: { maker: { matches: { effect-api-tsx: { MODULE: { regex: \bAtom$ }, NAME: { regex: ^(make|readable|writable|family|fn|fnSync|pull|runtime|subscriptionRef|subscribable|kvs|searchParam|map|mapResult|transform|debounce|keepAlive|setIdleTTL|withFallback|withLabel|withReactivity|refreshOnWindowFocus|optimistic|optimisticFn|swr)$ } } } } }
rule: { kind: call_expression, has: { field: function, any: [ { matches: maker }, { kind: member_expression, all: [ { has: { field: property, regex: ^(atom|fn|pull)$ } }, { has: { field: object, any: [ { kind: identifier }, { kind: member_expression } ], regex: "[rR]untime(Atom)?$" } } ] } ] } }
