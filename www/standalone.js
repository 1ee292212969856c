// Starts standalone.html, which holds everything that it needs.
import { startDocument } from "./document.js";

addEventListener("DOMContentLoaded", () => {
  // Taken before anything is drawn, so that the file can hand out copies of itself.
  const pristine = `<!doctype html>\n${document.documentElement.outerHTML}`;
  const source = {
    wasm: async () => Uint8Array.from(atob(WASM_BASE64), (letter) => letter.charCodeAt(0)),
    standalone: async () => pristine,
  };
  void startDocument(source, JSON.parse(document.querySelector("#start")?.textContent ?? "{}"));
});
