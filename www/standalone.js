// Starts standalone.html, which holds everything that it needs.
import { startDocument } from "./document.js";

/** @param {string} base64 */
const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
/** @param {BlobPart} packed */
const gunzip = (packed) => new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

addEventListener("DOMContentLoaded", () => {
  // Taken before anything is drawn, so that the file can hand out copies of itself.
  const pristine = `<!doctype html>\n${document.documentElement.outerHTML}`;
  const source = {
    wasm: async () => bytesOf(WASM_BASE64),
    /** @param {string} name */
    laterWasm: (name) => gunzip(bytesOf(LATER_GZIP_BASE64[name])),
    standalone: async () => pristine,
  };
  void startDocument(source, JSON.parse(document.querySelector("#start")?.textContent ?? "{}"));
});
