/** Remembers what a synchronous function gave for each key, `undefined` included. */
export function cached<K, A>(compute: (key: K) => A): (key: K) => A {
  const known = new Map<K, A>()
  return (key) => {
    let answer = known.get(key)
    if (answer === undefined && !known.has(key)) known.set(key, (answer = compute(key)))
    return answer as A
  }
}

/** The same for as long as the key lives, for keys such as a file's model. */
export function cachedWeakly<K extends object, A>(compute: (key: K) => A): (key: K) => A {
  const known = new WeakMap<K, A>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as A
  }
}

/** Puts off work until its result is first wanted. */
export function once<A extends object>(compute: () => A): () => A {
  let value: A | undefined
  return () => (value ??= compute())
}
