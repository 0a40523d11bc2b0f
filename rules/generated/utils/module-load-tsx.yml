# Written by "npm run generate". Edit the original under rules/.
id: module-load-tsx
language: Tsx
rule: { any: [ { pattern: require($_) }, { pattern: await import($_) } ] }
