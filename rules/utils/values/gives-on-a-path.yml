# A function of which one `return`, or one branch of one, is surely of a KIND. A value that only may be, as a declared union
# says, is not enough. Of a function that is not written in place, `may-give` is all that is known. Only efflint can tell.
id: gives-on-a-path
language: TypeScript
arguments: [KIND]
rule:
  matches: never
