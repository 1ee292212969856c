// The service worker. For the page the network comes first, so that a new release is picked up on the next
// visit. This release's copy answers when there is no network, or the new page or its files can't be had.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const PREFIX = `game-changer ${scope} `;
const CACHE = PREFIX + RELEASE;
/** Our files with a hash in their names, which never change. The folder may hold the course's own files too. */
const HASHED = /(\w+_bg|page|style|highs|highs-worker)\.[\da-f]{12}\.(wasm|js|css)/g;
/** The one before this release stays too, for the tabs that still run it. */
const KEPT_RELEASES = 2;
/** A lecture hall's network can hang rather than fail. */
const PATIENCE_MS = 4000;
const FIRST_ERROR_STATUS = 400;

/**
 * A file that never changes, which is kept from now on.
 * @param {string} name
 */
async function hashedFile(name) {
  const cache = await caches.open(CACHE);
  const own = await cache.match(name, { ignoreVary: true });
  if (own) return own;
  const response = (await caches.match(name, { ignoreVary: true })) ?? (await fetch(name));
  // Some hosts answer for a missing file with a page.
  if (!response.ok || response.headers.get("content-type")?.includes("html")) throw new Error(`${name} is missing.`);
  await cache.put(name, response.clone()).catch(() => {});
  return response;
}

/**
 * Resolves once all that the page needs in order to start is here.
 * @param {Response} page
 */
async function withItsFiles(page) {
  await Promise.all(((await page.clone().text()).match(HASHED) ?? []).map(hashedFile));
  return page;
}

async function install() {
  const page = await withItsFiles(await fetch("./", { cache: "no-cache" }));
  if (!page.ok) throw new Error(`The page answered ${page.status}.`);
  await hashedFile(FILES.reader);
  const cache = await caches.open(CACHE);
  await Promise.all([cache.put("./", page), cache.add("icon.svg")]);
  await worker.skipWaiting();
}

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, 1 - KEPT_RELEASES).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} name The file's path within the site.
 */
async function answer(request, name) {
  if (name.match(HASHED)?.[0] === name) return hashedFile(name);
  // Tabs of an earlier release tell their files apart by a query.
  const earlier = request.url.includes("?v=") && (await caches.match(request, { ignoreVary: true }));
  if (earlier) return earlier;
  const isPage = name === "" || name === "index.html";
  const cache = await caches.open(CACHE);
  const kept = await cache.match(isPage ? "./" : request, { ignoreVary: true });
  const fetched = fetch(request).then((response) => {
    if (response.ok && name === "standalone.html") void cache.put(request, response.clone());
    return response;
  });
  if (!kept) return fetched;
  /** @type {Promise<Response>} */
  const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const usable = fetched.then((response) => {
    if (response.status >= FIRST_ERROR_STATUS) return kept;
    return isPage ? withItsFiles(response) : response;
  });
  return Promise.race([usable.catch(() => kept), timeout]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(scope)) event.respondWith(answer(event.request, url.slice(scope.length).replace(/[?#].*/, "")));
});
