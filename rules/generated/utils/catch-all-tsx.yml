# Written by "npm run generate". Edit the original under rules/.
id: catch-all-tsx
language: Tsx
rule: { matches: { effect-call-tsx: { NAME: { regex: ^(catchAll|catchAllCause|catchAllDefect|catch|catchCause|catchDefect)$ } } } }
