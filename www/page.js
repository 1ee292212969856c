// Starts index.html.
import { startDocument } from "./document.js";
import { servedFrom } from "./host.js";

async function workOffline() {
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // A sandbox or an insecure origin has no service workers, and the page works without one.
  }
}

void startDocument(servedFrom(new URL(".", location.href))).then(workOffline);
