// Trunk's last step: shrinks the wasm, and replaces Trunk's output with the site's files.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT, MODULES, siteFiles, wasmOf } from "./site-files.js";

const stage = process.env.TRUNK_STAGING_DIR;
if (!stage) throw new Error("Trunk runs this script: try `make dist`.");
/** @param {string} name */
const staged = (name) => join(stage, name);

// `make watch` builds for a quick reload, not for a small download.
if (process.env.TRUNK_PROFILE === "release") {
  for (const module of MODULES.map(wasmOf).map(staged)) {
    execFileSync("node_modules/.bin/wasm-opt", ["-O2", "--strip-debug", "--strip-producers", module, "-o", module]);
  }
}

rmSync(BUILT, { recursive: true, force: true });
for (const name of ["index.html", ...MODULES.flatMap((module) => [wasmOf(module), `${module}.js`, `${module}.d.ts`])]) {
  cpSync(staged(name), join(BUILT, name));
  rmSync(staged(name));
}
for (const [name, content] of Object.entries(siteFiles(BUILT))) writeFileSync(staged(name), content);
