# A node whose code is called from a PLACE of src/semantic/places.ts. Only efflint can tell.
id: runs-in
language: TypeScript
arguments: [PLACE]
rule:
  matches: never
