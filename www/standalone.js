// Starts standalone.html, which holds everything that it needs.
import { startDocument } from "./document.js";

/** @param {string} base64 */
const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

addEventListener("DOMContentLoaded", () => {
  // Taken before anything is drawn, so that the file can hand out copies of itself.
  const pristine = `<!doctype html>\n${document.documentElement.outerHTML}`;
  const source = {
    wasm: async () => bytesOf(WASM_BASE64),
    readerWasm: () => new Response(new Blob([bytesOf(READER_GZIP_BASE64)]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer(),
    standalone: async () => pristine,
  };
  void startDocument(source, JSON.parse(document.querySelector("#start")?.textContent ?? "{}"));
});
