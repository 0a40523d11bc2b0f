# Written by "npm run generate". Edit the original under rules/.
id: shape-claiming-cast-tsx
language: Tsx
rule: { matches: cast-tsx, not: { any: [ { has: { any: [ { matches: claims-no-shape-tsx }, { kind: type_arguments, has: { matches: claims-no-shape-tsx } } ] } }, { pattern: $_ as const } ] } }
