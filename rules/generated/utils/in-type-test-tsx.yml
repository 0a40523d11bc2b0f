# Written by "npm run generate". Edit the original under rules/.
id: in-type-test-tsx
language: Tsx
rule: { matches: { in-file-importing-tsx: { SOURCE: { regex: \b(tstyche|tsd)\b } } } }
