# A service class whose key another class of its package has too. Only efflint can tell.
id: shares-service-key
language: TypeScript
rule:
  matches: never
