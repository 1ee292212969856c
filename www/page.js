// Starts index.html.
import { startDocument } from "./document.js";
import { servedFrom } from "./host.js";
import { loadReader } from "./reader.js";

/** The longest wait for the page to be idle. Safari doesn't say when it is, and always waits this long. */
const IDLE_MS = 1000;

const source = servedFrom(new URL(".", location.href));

/** The service worker keeps a copy of the reader too. It comes second, so as to find that in the browser's cache. */
async function prepareForOffline() {
  await loadReader(source.wasm);
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // A sandbox or an insecure origin has no service workers, and the page works without one.
  }
}

/** @param {() => void} callback */
function whenIdle(callback) {
  if (typeof requestIdleCallback === "function") requestIdleCallback(callback, { timeout: IDLE_MS });
  else setTimeout(callback, IDLE_MS);
}

void startDocument(source).then(() => whenIdle(prepareForOffline));
