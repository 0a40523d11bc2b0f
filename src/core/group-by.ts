export function groupBy<A>(items: ReadonlyArray<A>, keyOf: (item: A) => string): Map<string, Array<A>> {
  const groups = new Map<string, Array<A>>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return groups
}
