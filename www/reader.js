// Reading files and writing exports, in modules of their own. src/formats/relay and src/api/writing_relay.rs
// have both ends.
import { read as readAny } from "full_reader";
import { read as readText, write } from "text_reader";
import { loadModule } from "./modules.js";

const READING = {
  notLoaded: "the part of Game Changer that reads it couldn't be loaded. Try again when you are online, or reload the page in case it has been updated.",
  crashed: "it seems to be damaged. Save it again, or copy its cells and paste them.",
};
const WRITING = {
  notLoaded: "The part of Game Changer that writes this couldn't be loaded. Try again when you are online, or reload the page in case it has been updated. The original game can always be exported as JSON.",
  crashed: "This couldn't be written. Export the original game as JSON instead.",
};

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
  if (!(await loadModule(wasm, job.module))) return JSON.stringify({ error: job.errors.notLoaded });
  try {
    return job.run(data);
  } catch {
    return JSON.stringify({ error: job.errors.crashed });
  }
}
