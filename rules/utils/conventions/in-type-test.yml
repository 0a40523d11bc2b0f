# A node in a file that is only compiled, to test types. Syntax can tell by the import of such a tool.
id: in-type-test
language: TypeScript
rule:
  matches: { in-file-importing: { SOURCE: { regex: \b(tstyche|tsd)\b } } }
