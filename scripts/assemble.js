// Trunk's last step: shrinks the wasm, and replaces Trunk's output with the site's files.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { namedInOrder } from "./order-functions.js";
import { BUILT, MODULES, siteFiles, wasmOf } from "./site-files.js";

const stage = process.env.TRUNK_STAGING_DIR;
if (!stage) throw new Error("Trunk runs this script: try `make dist`.");
/** @param {string} name */
const staged = (name) => join(stage, name);
const WASM = wasmOf("playground");

/** @type {(module: string, ...options: string[]) => unknown} */
const optimise = (module, ...options) => execFileSync("node_modules/.bin/wasm-opt", [...options, staged(module), "-o", staged(module)]);

// `make watch` builds for a quick reload, not for a small download.
if (process.env.TRUNK_PROFILE === "release") {
  // Like code gzips better side by side, and apart from its callers. These passes make it shorter but less alike.
  const skipped = ["merge-similar-functions", "local-cse", "ssa-nomerge", "merge-locals", "memory-packing"];
  optimise(WASM, "--one-caller-inline-max-function-size=30", "-Oz", ...skipped.map((pass) => `--skip-pass=${pass}`));
  writeFileSync(staged(WASM), namedInOrder(readFileSync(staged(WASM))));
  optimise(WASM, "--reorder-functions-by-name");
  optimise(wasmOf("explorer"), "-O2");
  for (const module of MODULES.map(wasmOf)) optimise(module, "--strip-debug", "--strip-producers");
}

for (const name of ["index.html", ...MODULES.flatMap((module) => [wasmOf(module), `${module}.js`, `${module}.d.ts`])]) {
  cpSync(staged(name), join(BUILT, name));
  rmSync(staged(name));
}
for (const [name, content] of Object.entries(siteFiles(BUILT))) writeFileSync(staged(name), content);
