# Written by "npm run generate". Edit the original under rules/.
id: barrel-path-tsx
language: Tsx
rule: { kind: string_fragment, regex: "^effect$|^(effect|@effect|@effect-atom)/|/effect(\\.[cm]?[jt]sx?)?$", not: { matches: module-path-tsx } }
