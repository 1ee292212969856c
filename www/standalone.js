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
    /** @type {Wasm} */
    wasm: (name) => gunzip(bytesOf(PACKED_WASM[name])),
    standalone: async () => pristine,
  };
  void startDocument(source, JSON.parse(document.querySelector("#start")?.textContent ?? "{}"));
});
