/** The index of the first item that is past some point, in a list where all after it are too. */
export function firstPast<A>(items: ReadonlyArray<A>, isPast: (item: A, index: number) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isPast(items[middle] as A, middle)) high = middle
    else low = middle + 1
  }
  return low
}
