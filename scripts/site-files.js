// Bundles www/ around the wasm modules: the page, the element, the single file and the service worker.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { OLDEST_BROWSERS } from "./oldest-browsers.js";

export const MODULES = ["playground", "reader"];
/** Where a build leaves the modules, with their glue and declarations, and the page's template. */
export const BUILT = "target/modules";

/** @param {string} name */
export const wasmOf = (name) => `${name}_bg.wasm`;
/** @param {string | Buffer} content */
const hashOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 12);

/**
 * The site's files, by name, but for those that are copied from static/.
 * @param {string} folder Laid out as `BUILT` is.
 */
export function siteFiles(folder) {
  /** @type {Record<string, string | Buffer>} */
  const files = Object.fromEntries(["highs", "fflate"].map((name) => [`${name}.LICENSE.txt`, readFileSync(`node_modules/${name}/LICENSE`)]));

  /**
   * Adds a file with a hash in its name, so that no host or cache can mix two releases, and returns that name.
   * @type {(name: string, content: string | Buffer) => string}
   */
  function addHashed(name, content) {
    const hashed = name.replace(".", `.${hashOf(content)}.`);
    files[hashed] = content;
    return hashed;
  }

  /**
   * @param {string} entry A file in www/.
   * @param {Record<string, unknown>} constants What www/build.d.ts declares.
   */
  function bundle(entry, constants = {}) {
    const values = Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]);
    const { outputFiles } = buildSync({
      entryPoints: [join("www", entry)],
      alias: Object.fromEntries(MODULES.map((name) => [name, resolve(folder, `${name}.js`)])),
      define: { "import.meta.url": '""', ...Object.fromEntries(values) },
      bundle: true,
      minify: true,
      write: false,
      charset: "utf8",
      target: Object.entries(OLDEST_BROWSERS).map(([browser, version]) => `${browser}${version}`),
    });
    return outputFiles[0].text;
  }

  /** @param {string} name */
  const wasm = (name) => readFileSync(join(folder, wasmOf(name)));
  /** @type {Record<string, string>} */
  const FILES = {
    ...Object.fromEntries(MODULES.map((name) => [name, addHashed(wasmOf(name), wasm(name))])),
    highs: addHashed("highs.wasm", readFileSync("node_modules/highs/build/highs.wasm")),
    highsWorker: addHashed("highs-worker.js", `${readFileSync("node_modules/highs/build/highs.js", "utf8")};\n${bundle("workers/highs.js")}`),
  };
  const LOADING = readFileSync("www/loading.html", "utf8");
  const STYLES = bundle("styles/index.css");
  const pageStyles = STYLES + bundle("styles/page.css");
  const template = readFileSync(join(folder, "index.html"), "utf8").replace("<!-- loading -->", LOADING);
  /** @param {string} scripts */
  const page = (scripts) => template.replace("<!-- scripts -->", () => scripts);

  files["index.html"] = page(
    `<link rel="preload" href="${FILES.playground}" as="fetch" crossorigin />` +
      `<link rel="stylesheet" href="${addHashed("style.css", pageStyles)}" />` +
      `<script src="${addHashed("page.js", bundle("page.js", { FILES }))}" defer></script>`,
  );
  files["embed.js"] = bundle("embed.js", { FILES, STYLES, LOADING });
  files["service-worker.js"] = bundle("workers/offline.js", { FILES, RELEASE: hashOf(files["index.html"]) });

  const PACKED_WASM = Object.fromEntries(MODULES.map((name) => [name, gzipSync(wasm(name)).toString("base64")]));
  const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("static/icon.svg", "utf8"))}`;
  files["standalone.html"] = page(
    `<style>${pageStyles}</style><script type="application/json" id="start">{}</script>` +
      `<script>${bundle("standalone.js", { PACKED_WASM })}</script>`,
  ).replace("icon.svg", icon);
  return files;
}
