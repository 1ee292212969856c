// The reader of workbooks, HTML and code pages (src/reader.rs), which is fetched when it is first needed.
import init, { read } from "reader";

const NOT_LOADED = "the part of Game Changer that reads it couldn't be loaded. Try again when you are online, or paste its cells as text.";
const CRASHED = "it seems to be damaged. Save it again, or copy its cells and paste them.";

/** @type {Promise<unknown> | undefined} */
let loading;

/**
 * What the file holds, or why it can't be read, as src/formats/relay.rs takes it.
 * @param {() => Promise<BufferSource>} wasm
 * @param {Uint8Array} data
 * @returns {Promise<string>}
 */
export async function askReader(wasm, data) {
  try {
    await (loading ??= wasm().then((bytes) => init({ module_or_path: bytes })));
  } catch {
    loading = undefined;
    return JSON.stringify({ error: NOT_LOADED });
  }
  try {
    return read(data);
  } catch {
    return JSON.stringify({ error: CRASHED });
  }
}
