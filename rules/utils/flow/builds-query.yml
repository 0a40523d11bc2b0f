# In a generator, a query on a Drizzle table, with no call that would run it. Only efflint can tell.
id: builds-query
language: TypeScript
rule:
  matches: never
