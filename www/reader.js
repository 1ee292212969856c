// The two wasm modules that read files and write exports, each fetched when it is first needed.
// src/formats/relay and src/api/writing_relay.rs have both ends.
import initFull, { read as readAny } from "full_reader";
import initText, { read as readText, write } from "text_reader";

const READING = {
  notLoaded: "the part of Game Changer that reads it couldn't be loaded. Try again when you are online.",
  crashed: "it seems to be damaged. Save it again, or copy its cells and paste them.",
};
const WRITING = {
  notLoaded: "The part of Game Changer that writes this couldn't be loaded. Try again when you are online, or export the original game as JSON.",
  crashed: "This couldn't be written. Export the original game as JSON instead.",
};

/** @type {Record<string, { init: (source: { module_or_path: BufferSource }) => Promise<unknown>, loading?: Promise<unknown> }>} */
const modules = { text_reader: { init: initText }, full_reader: { init: initFull } };

/** @type {Record<string, { module: string, run: (data: Uint8Array) => string, errors: typeof READING }>} */
const jobs = {
  text_reader: { module: "text_reader", run: readText, errors: READING },
  full_reader: { module: "full_reader", run: readAny, errors: READING },
  writer: { module: "text_reader", run: write, errors: WRITING },
};

/**
 * The answer of the job called `name`, or why there is none, as JSON.
 * @param {(module: string) => Promise<BufferSource>} wasm
 * @param {string} name
 * @param {Uint8Array} data
 */
export async function askReader(wasm, name, data) {
  const job = jobs[name];
  const module = modules[job.module];
  try {
    await (module.loading ??= wasm(job.module).then((bytes) => module.init({ module_or_path: bytes })));
  } catch {
    module.loading = undefined;
    return JSON.stringify({ error: job.errors.notLoaded });
  }
  try {
    return job.run(data);
  } catch {
    return JSON.stringify({ error: job.errors.crashed });
  }
}
