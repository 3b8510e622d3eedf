/** The value under `key`, which is made and stored first if there is none. */
export function getOrAdd<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}

/** Adds `item` to the list under `key`, and returns that list's new length. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): number {
  const list = lists.get(key);
  if (list) return list.push(item);
  lists.set(key, [item]);
  return 1;
}

/** `Map.groupBy`, which Node 20 lacks. Keys and items keep the order in which they come. */
export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** Caches the result of `compute` per argument, for as long as that object lives. */
export function memoized<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key)!;
  };
}
