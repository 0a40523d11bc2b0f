# Written by "npm run generate". Edit the original under rules/.
id: shields-caller-tsx
language: Tsx
rule: { inside: { matches: async-function-tsx, stopBy: { matches: function-tsx } } }
