/** Calls `fn` once for each object, and keeps the result for as long as the object lives. */
export function memoize<Key extends object, Value>(fn: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, fn(key));
    return cache.get(key)!;
  };
}
