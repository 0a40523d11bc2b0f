# A cast to anything but `unknown` and its like.
id: shape-claiming-cast
language: TypeScript
rule:
  matches: cast
  not:
    any:
      - has: { any: [{ matches: claims-no-shape }, { kind: type_arguments, has: { matches: claims-no-shape } }] }
      - pattern: $_ as const
