# Written by "npm run generate". Edit the original under rules/.
id: module-path-tsx
language: Tsx
rule: { kind: string_fragment, regex: "^(effect|@effect|@effect-atom)/(.*/)?[A-Z][^/]*$" }
