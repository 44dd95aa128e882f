// Keeps one whole version of the site, but for the tables, which the page keeps itself.
// A new one takes over once the pages of the old one are closed, so they are never mixed.
export {};

declare const self: ServiceWorkerGlobalScope;
// From build.mjs:
declare const FILES: string[];
declare const VERSION: string;

const prefix = `tkt ${self.registration.scope} `;
const current = prefix + VERSION;

/** A browser refuses a response that was redirected as the answer to a navigation, so a plain copy is kept. */
async function keep(cache: Cache, name: string): Promise<void> {
  const response = await fetch(name, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${name} could not be loaded`);
  await cache.put(name, new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } }));
}

async function keepAll(): Promise<void> {
  const cache = await caches.open(current);
  await Promise.all(FILES.map((name) => keep(cache, name)));
}

async function dropOlder(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(older.map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const url = new URL(request.url);
  url.pathname = url.pathname.replace(/\/$/, "/index.html");
  return (await caches.match(url, { cacheName: current, ignoreSearch: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => {
  event.waitUntil(keepAll());
});
self.addEventListener("activate", (event) => {
  event.waitUntil(dropOlder());
});
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
