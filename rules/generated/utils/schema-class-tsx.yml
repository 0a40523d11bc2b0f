# Written by "npm run generate". Edit the original under rules/.
id: schema-class-tsx
language: Tsx
utils: { maker: { matches: { effect-api-tsx: { MODULE: { regex: \b(Schema|Model)$ }, NAME: { regex: ^(Class|TaggedClass|TaggedError|TaggedRequest|Error|ErrorClass|TaggedErrorClass)$ } } } } }
rule: { matches: { extends-tsx: { BASE: { matches: maker } } } }
