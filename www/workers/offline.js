// The service worker. The network comes first, so that a new release is picked up on the next visit;
// this release's copy answers when there is no network, or the host answers with an error.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const PREFIX = `game-changer ${scope} `;
const CACHE = PREFIX + RELEASE;
/** Kept once they have been used, but too large to fetch for everyone. */
const EXTRAS = new Set(["full_reader_bg.wasm", "highs-worker.js", "highs.wasm", "standalone.html"]);
/** A lecture hall's network can hang rather than fail. */
const PATIENCE_MS = 4000;
const FIRST_ERROR_STATUS = 400;

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([new Request("./", { cache: "no-cache" }), "icon.svg", ...SHELL.split(" ")]);
  await worker.skipWaiting();
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} name The file's path within the site.
 */
async function answer(request, name) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(name === "" || name === "index.html" ? "./" : request, { ignoreVary: true });
  if (kept && request.url.includes("?v=")) return kept;
  const fetched = fetch(request).then((response) => {
    if (response.ok && EXTRAS.has(name)) void cache.put(request, response.clone());
    return response;
  });
  if (!kept) return fetched;
  /** @type {Promise<Response>} */
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const usable = fetched.then((response) => (response.status < FIRST_ERROR_STATUS ? response : kept), () => kept);
  return Promise.race([usable, timeout]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(scope)) event.respondWith(answer(event.request, url.slice(scope.length).replace(/[?#].*/, "")));
});
