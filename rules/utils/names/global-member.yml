# A reference to a member of a global, by its dotted NAME, such as `console.log`. efflint also follows aliases.
id: global-member
language: TypeScript
arguments: [NAME]
utils:
  owner: { matches: { global: { NAME: { regex: . } } } }
rule:
  kind: member_expression
  all: [{ matches: NAME }, { has: { field: object, matches: owner } }]
