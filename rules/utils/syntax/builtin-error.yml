# The global `Error` or one of its built-in subclasses.
id: builtin-error
language: TypeScript
rule:
  matches:
    global:
      NAME: { regex: ^(Error|AggregateError|EvalError|RangeError|ReferenceError|SyntaxError|TypeError|URIError)$ }
