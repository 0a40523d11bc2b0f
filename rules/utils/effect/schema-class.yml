# A class built on a Schema class or error. Syntax shows only one that names its maker itself.
id: schema-class
language: TypeScript
utils:
  maker:
    matches:
      effect-api:
        MODULE: { regex: \b(Schema|Model)$ }
        NAME: { regex: ^(Class|TaggedClass|TaggedError|TaggedRequest|Error|ErrorClass|TaggedErrorClass)$ }
rule:
  matches: { extends: { BASE: { matches: maker } } }
