# A function that does nothing but return VALUE.
id: only-returns
language: TypeScript
arguments: [VALUE]
rule:
  matches: function
  has:
    field: body
    any:
      - matches: VALUE
      - kind: statement_block
        has: { kind: return_statement, all: [{ has: { matches: VALUE } }, { matches: first }] }
