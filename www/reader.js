// The reader of tables and Gambit files: a wasm module of its own. src/formats/relay.rs has both ends of its JSON.
import init, * as reader from "reader";

const NOT_LOADED = "the part of Game Changer that reads it couldn't be loaded. Try again when you are online, or reload the page in case it has been updated.";
const CRASHED = "it seems to be damaged. Save it again, or copy its cells and paste them.";

/** @type {Promise<unknown> | undefined} */
let loading;

/**
 * Loads the reader, once for all playgrounds, and says whether it is there. If that failed, the next call tries again.
 * @param {Wasm} wasm
 */
export async function loadReader(wasm) {
  try {
    await (loading ??= wasm("reader").then((bytes) => init({ module_or_path: bytes })));
    return true;
  } catch {
    loading = undefined;
    return false;
  }
}

/**
 * What the file holds, or why it can't be read, as JSON.
 * @param {Wasm} wasm
 * @param {Uint8Array} data
 */
export async function read(wasm, data) {
  if (!(await loadReader(wasm))) return JSON.stringify({ error: NOT_LOADED });
  try {
    return reader.read(data);
  } catch {
    return JSON.stringify({ error: CRASHED });
  }
}

/**
 * Whether a copied table's plain text says all that its `html` does. If that can't be told, it doesn't.
 * @param {Wasm} wasm
 * @param {string} html
 */
export async function isPlainTextEnough(wasm, html) {
  try {
    return (await loadReader(wasm)) && reader.isPlainTextEnough(html);
  } catch {
    return false;
  }
}
