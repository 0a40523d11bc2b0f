// A project as one text file, with "-- path --" above each of its files. Unpacked, its config, lock and agents' hooks
// would act on this repository.

export const pack = (files) =>
  Object.entries(files)
    .map(([file, text]) => `-- ${file} --\n${text}`)
    .join("")

export function unpack(archive) {
  const [, ...parts] = archive.split(/^-- (.+) --\n/m)
  return Object.fromEntries(parts.flatMap((file, index) => (index % 2 === 0 ? [[file, parts[index + 1]]] : [])))
}

/** Each field of a JSON value with its type, as "findings[].line: number". */
export function fieldsOf(value, place = "") {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, `${place}[]`)))].sort()
  if (value === null) return []
  if (typeof value !== "object") return [`${place}: ${typeof value}`]
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, place === "" ? key : `${place}.${key}`))
}
