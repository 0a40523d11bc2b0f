# A statement for which a comment turns off this CHECK of Effect's language service: its author means it.
id: waived
language: TypeScript
arguments: [CHECK]
rule:
  follows: { kind: comment, regex: "@effect-diagnostics-next-line .*:off", matches: CHECK }
