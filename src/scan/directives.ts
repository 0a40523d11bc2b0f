/** What a suppression comment says. */
export interface Directive {
  readonly keyword: "efflint-ignore" | "efflint-ignore-file" | "ast-grep-ignore"
  /** As written. With `ast-grep-ignore`, none means every rule. */
  readonly ids: ReadonlyArray<string>
  readonly reason: string
}

/** Reads a comment, delimiters included. One that does not begin with a keyword only mentions it. */
export function parseDirective(comment: string): Directive | undefined {
  const body = (comment.startsWith("/*") ? comment.slice(0, -2) : comment).replace(/^[/*\s]+/, "").trimEnd()
  const [, keyword, rest = ""] =
    /^(efflint-ignore-file|efflint-ignore|ast-grep-ignore)(?=$|[\s:])([^]*)$/.exec(body) ?? []
  if (keyword === undefined) return undefined
  const separator = /(?:^|\s)--(?=\s|$)/.exec(rest)
  const list = rest.slice(0, separator?.index).trim()
  const ids = list
    .replace(/^:/, "")
    .split(",")
    .map((id) => id.trim())
    .filter((id) => id !== "")
  const reason = separator ? rest.slice(separator.index + separator[0].length).trim() : ""

  if (keyword === "ast-grep-ignore") {
    return list === "" || list.startsWith(":")
      ? { keyword, ids: ids.map((id) => id.split(/\s/)[0] as string), reason }
      : undefined
  }
  // "efflint-ignore comments need a reason" is prose: no id of ours lacks a hyphen, and prose has no "--".
  const [firstWord = "", ...words] = list.split(/\s+/)
  if (!separator && words.length > 0 && !/[-,:]/.test(firstWord)) return undefined
  return {
    keyword: keyword as Directive["keyword"],
    ids: ids.flatMap((id) => id.split(/\s+/, separator ? undefined : 1)),
    reason
  }
}
