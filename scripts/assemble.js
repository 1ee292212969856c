// Trunk's last step: shrinks the wasm, bundles www/, and writes the page, the element, the single
// file and the service worker into Trunk's staging folder.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { OLDEST_BROWSERS } from "./oldest-browsers.js";
import { namedInOrder } from "./order-functions.js";

const stage = process.env.TRUNK_STAGING_DIR;
if (!stage) throw new Error("Trunk runs this script: try `make dist`.");
/** @param {string} name */
const staged = (name) => join(stage, name);
/** The modules that the first answer doesn't need. */
const LATER = ["explorer", "text_reader", "full_reader"];
const MODULES = ["playground", ...LATER];
/** @param {string} name */
const wasmOf = (name) => `${name}_bg.wasm`;
const WASM = wasmOf("playground");

/**
 * @param {string} entry A file in www/.
 * @param {Record<string, unknown>} constants What www/build.d.ts declares.
 */
function bundle(entry, constants = {}) {
  const values = Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]);
  const { outputFiles } = buildSync({
    entryPoints: [join("www", entry)],
    alias: Object.fromEntries(MODULES.map((name) => [name, staged(`${name}.js`)])),
    define: { "import.meta.url": '""', ...Object.fromEntries(values) },
    bundle: true,
    minify: true,
    write: false,
    charset: "utf8",
    target: Object.entries(OLDEST_BROWSERS).map(([browser, version]) => `${browser}${version}`),
  });
  return outputFiles[0].text;
}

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
const wasm = readFileSync(staged(WASM));
/** @param {string} name */
const laterWasm = (name) => readFileSync(staged(wasmOf(name)));
/** @param {(name: string) => string} valueOf */
const byModule = (valueOf) => Object.fromEntries(LATER.map((name) => [name, valueOf(name)]));
const LOADING = readFileSync("www/loading.html", "utf8");
const template = readFileSync(staged("index.html"), "utf8").replace("<!-- loading -->", LOADING);
const styles = bundle("styles/index.css");
const pageStyles = styles + bundle("styles/page.css");

// A release's files carry its hash in their address, so that no cache can mix two releases.
const release = createHash("sha256").update(Buffer.concat([wasm, ...LATER.map(laterWasm)])).update(template + pageStyles + bundle("page.js")).digest("hex").slice(0, 12);
const WASM_PATH = `${WASM}?v=${release}`;
const LATER_PATHS = byModule((name) => `${wasmOf(name)}?v=${release}`);
const shell = [`style.css?v=${release}`, `page.js?v=${release}`, WASM_PATH];
/** @param {string} scripts */
const page = (scripts) => template.replace("<!-- scripts -->", () => scripts);
const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("static/icon.svg", "utf8"))}`;

const files = {
  "style.css": pageStyles,
  "page.js": bundle("page.js", { WASM_PATH, LATER_PATHS }),
  "embed.js": bundle("embed.js", { WASM_PATH, LATER_PATHS, STYLES: styles, LOADING }),
  "highs-worker.js": readFileSync("node_modules/highs/build/highs.js", "utf8") + ";\n" + bundle("workers/highs.js"),
  "service-worker.js": bundle("workers/offline.js", { RELEASE: release, SHELL: [...shell, LATER_PATHS.explorer, LATER_PATHS.text_reader].join(" ") }),
  "index.html": page(
    `<link rel="preload" href="${WASM_PATH}" as="fetch" crossorigin /><link rel="stylesheet" href="${shell[0]}" /><script src="${shell[1]}" defer></script>`,
  ),
  "standalone.html": page(
    `<style>${pageStyles}</style><script type="application/json" id="start">{}</script>` +
      `<script>${bundle("standalone.js", { WASM_BASE64: wasm.toString("base64"), LATER_GZIP_BASE64: byModule((name) => gzipSync(laterWasm(name)).toString("base64")) })}</script>`,
  ).replace("icon.svg", icon),
};
for (const [name, text] of Object.entries(files)) writeFileSync(staged(name), text);
copyFileSync("node_modules/highs/build/highs.wasm", staged("highs.wasm"));
copyFileSync("node_modules/highs/LICENSE", staged("highs.LICENSE.txt"));

// The type checker reads the declarations; the site needs neither them nor the unbundled modules.
for (const name of MODULES) {
  copyFileSync(staged(`${name}.d.ts`), `target/${name}.d.ts`);
  for (const extension of ["js", "d.ts"]) rmSync(staged(`${name}.${extension}`));
}
