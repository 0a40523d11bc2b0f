# A `try` in an `async` function, one that only calls a callback, or one that is all of a function which code without Effect calls.
id: shields-caller
language: TypeScript
rule:
  inside: { matches: async-function, stopBy: { matches: function } }
