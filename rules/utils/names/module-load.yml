# An expression that gives a module.
id: module-load
language: TypeScript
rule:
  any:
    - pattern: require($_)
    - pattern: await import($_)
