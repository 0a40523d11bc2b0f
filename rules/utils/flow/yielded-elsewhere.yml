# In a generator, a call of an unknown import or service method whose calls the same file also yields. Only efflint can tell.
id: yielded-elsewhere
language: TypeScript
rule:
  matches: never
