# A class that gives a call in its `extends` clause some first type argument but itself. Syntax takes any class.
id: gives-base-other-type
language: TypeScript
rule:
  matches: class
