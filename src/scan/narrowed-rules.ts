const JSON_PARSE = /\bJSON\b[^]*\bparse\b/
const OUTSIDE_DATA = /\b(?:JSON|json|text|body)\b/

/**
 * For each released rule, what shows in all code that any release has flagged. A suppression over such code may have been in
 * use until an upgrade narrowed its rule, so it must not fail the gate. An entry is only ever widened.
 */
const ONCE_FLAGGED: Readonly<Record<string, RegExp>> = {
  "atom-require-finalizer": /Listener\b|\bset(?:Interval|Timeout)\b|\bon\b/,
  "brand-entity-ids": /\bid|Id|ID/,
  "class-self-mismatch": /\bclass\b|\bextends?\b|[<>]|^\s*[\w$]+,?\s*$/,
  "no-any-in-service": /\bany\b/,
  "no-atom-in-render": /atom|\b(?:fn|pull|make|family)\b/i,
  "no-bare-new-error": /Error\b/,
  "no-catch-all": /\bcatch/,
  "no-console-log": /\bconsole\b/,
  "no-direct-fs": /\bfs\b/,
  "no-fetch-in-effect": /\bfetch\b/,
  "no-finally-in-effect": /\b(?:try|finally)\b/,
  "no-floating-effect": /(?:^|[{;)]|\belse|:)\s*(?!(?:yield|return|const|let|var|export|import)\b)[\w$(]/,
  "no-gen-adapter": /\bgen\b|\bfunction\s*\*|^\s*[\w$]+\s*(?:[,:]|$)/,
  "no-generic-error-name": /\bclass\b/,
  "no-get-or-throw": /\bgetOrThrow/,
  "no-global-time-or-random": /Date\b|\b(?:now|random)\b|unsafeNow|nowUnsafe/,
  "no-ignored-error": /\b(?:ignore|orElseSucceed)/,
  "no-imperative-atom-update": /\b(?:set|update|modify|refresh)\b/,
  "no-inline-provide": /\bprovide/,
  "no-interface-in-models": /\binterface\b/,
  "no-interpolated-logging": /\blog|[`+]/,
  "no-json-parse-without-schema": JSON_PARSE,
  "no-manual-json-decode": JSON_PARSE,
  "no-manual-tag-check": /\b_tag\b/,
  "no-null-in-models": /null/i,
  "no-outdated-api": /[\w$]\s*[.,]|\b(?:import|export|from)\b|^\s*[\w$]+\s*$/,
  "no-process-env": /\benv\b/,
  "no-promise-in-sync": /\b(?:sync|try|map)\b/,
  "no-quoted-sql-parameter": /\$\{/,
  "no-raw-promise": /\b(?:async|then)\b|Promise\b/,
  "no-return-effect-in-gen": /\breturn\b(?!\s*yield\b)/,
  "no-runpromise-in-effect": /\brun(?:Promise|Sync|Fork|Callback)/,
  "no-silent-catch": /\bcatch/,
  "no-string-status-union": /stat(?:us|e)|["']/i,
  "no-throw-in-effect": /\bthrow\b/,
  "no-try-catch": /\btry\b/,
  "no-typed-boundary-assignment": OUTSIDE_DATA,
  "no-unbounded-retry": /\bretry/,
  "no-unsafe-typecast-at-boundary": OUTSIDE_DATA,
  "prefer-effect-fn": /\bgen\b/,
  "prefer-effect-service": /Tag\b/,
  "prefer-schema-error": /TaggedError\b/,
  "require-concurrency-option": /\b(?:all|forEach)\b/,
  "require-return-yield": /\byield\s*\*/,
  "require-trypromise-catch": /\btryPromise\b/,
  "require-yield-star": /\byield\b(?!\s*\*)/,
  "tagged-error-location": /Error/,
  "use-tagged-error": /\bextends\b/
}

/** Tells whether some release may have found `rule` in a piece of this file's code. */
export function onceFlaggedIn(text: string): (rule: string, code: string) => boolean {
  const renamed = [...text.matchAll(/\b([\w$]{1,80})\s+as\s+([\w$]+)\s*[,}]/g)]
  const imported = new Map(renamed.map(([, name = "", local = ""]) => [local, name]))
  return (rule, code) =>
    Object.hasOwn(ONCE_FLAGGED, rule) &&
    [code, code.replace(/[\w$]+/g, (word) => imported.get(word) ?? word)].some((one) => ONCE_FLAGGED[rule]?.test(one))
}
