// The two wasm modules that read tables, each fetched when it is first needed. src/formats/relay has both ends.
import initFull, { read as readAny } from "full_reader";
import initText, { read as readText } from "text_reader";

const NOT_LOADED = "the part of Game Changer that reads it couldn't be loaded. Try again when you are online.";
const CRASHED = "it seems to be damaged. Save it again, or copy its cells and paste them.";

/** @type {Record<string, { init: (source: { module_or_path: BufferSource }) => Promise<unknown>, read: (data: Uint8Array) => string, loading?: Promise<unknown> }>} */
const readers = {
  text_reader: { init: initText, read: readText },
  full_reader: { init: initFull, read: readAny },
};

/**
 * What the file holds, or why it can't be read, as JSON.
 * @param {(name: string) => Promise<BufferSource>} wasm
 * @param {string} name
 * @param {Uint8Array} data
 */
export async function askReader(wasm, name, data) {
  const reader = readers[name];
  try {
    await (reader.loading ??= wasm(name).then((bytes) => reader.init({ module_or_path: bytes })));
  } catch {
    reader.loading = undefined;
    return JSON.stringify({ error: NOT_LOADED });
  }
  try {
    return reader.read(data);
  } catch {
    return JSON.stringify({ error: CRASHED });
  }
}
