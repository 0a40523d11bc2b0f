# A value that a validator of any library checks before all else, or that a Schema transform hands to its target.
id: validated
language: TypeScript
rule:
  inside:
    kind: arguments
    inside: { has: { field: function, regex: "^[A-Za-z]+[.]safeParse$|^decode[A-Za-z]*$" } }
