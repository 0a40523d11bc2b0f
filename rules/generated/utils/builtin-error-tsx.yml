# Written by "npm run generate". Edit the original under rules/.
id: builtin-error-tsx
language: Tsx
rule: { matches: { global-tsx: { NAME: { regex: ^(Error|AggregateError|EvalError|RangeError|ReferenceError|SyntaxError|TypeError|URIError)$ } } } }
