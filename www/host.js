// What the Rust playground needs from the browser (src/ui/runtime/host.rs), and how it is started.
import init, { Playground } from "playground";
import { mountExplorer } from "./explorer.js";
import { download, print, readFile } from "./files.js";
import { fullScreen } from "./full-screen.js";
import { loadModule } from "./modules.js";
import { solveProgram } from "./program.js";
import { askReader } from "./reader.js";
import { progress, shelf } from "./storage.js";

/** A shorter wait is over before a word about it could be read. */
const NOTICEABLE_MS = 200;

/**
 * What differs between the page, the element and the single file.
 * @typedef {object} Surroundings
 * @property {HTMLElement} node Where to draw.
 * @property {URL} [site] Our site's folder; the single file has none.
 * @property {() => Promise<string>} standalone The text of the single file.
 * @property {(name: string) => Promise<BufferSource>} laterWasm A module that the first answer doesn't need.
 * @property {() => string | undefined} recall The work from before a reload.
 * @property {(work: string, keepsLink: boolean) => boolean} remember
 * @property {(result: string) => void} report Hears each new result, as JSON.
 */

/** Unlike a timer, a message is not held back after a few rounds. @param {() => void} callback */
function defer(callback) {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => (port1.close(), callback()));
  port1.start();
  port2.postMessage(0, []);
}

/** @param {Surroundings} surroundings */
function host({ node, site, standalone, laterWasm, recall, remember, report }) {
  const ownsDocument = node === document.body;
  return {
    ...shelf,
    ...progress,
    ownsDocument,
    pageUrl: ownsDocument ? location.href.replace(/[?#].*/, "") : site?.href,
    scriptUrl: site && new URL("embed.js", site).href,
    recall,
    remember,
    report,
    defer,
    download,
    print,
    readFile,

    ...fullScreen(ownsDocument ? document.documentElement : node),

    /** @param {number} milliseconds */
    spellTime: (milliseconds) => new Date(milliseconds).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),

    /** Scrolls down until `element` is at the top, and never back. @param {Element} element */
    scrollUpTo(element) {
      const behavior = matchMedia("(prefers-reduced-motion: reduce)").matches ? "auto" : "smooth";
      if (element.getBoundingClientRect().top > 0) element.scrollIntoView({ block: "start", behavior });
    },

    /** @param {Element} element */
    reveal: (element) => element.scrollIntoView({ block: "nearest" }),

    /** @type {(milliseconds: number, callback: () => void) => void} */
    after: (milliseconds, callback) => void setTimeout(callback, milliseconds),

    /** @type {(text: string, done: (isCopied: boolean) => void) => void} */
    copy(text, done) {
      (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(() => done(true), () => done(false));
    },

    /** @type {(text: string, done: (zlib: Uint8Array) => void) => void} */
    compress(text, done) {
      const stream = new Response(text).body?.pipeThrough(new CompressionStream("deflate"));
      new Response(stream).arrayBuffer().then((buffer) => done(new Uint8Array(buffer)));
    },

    /** @type {(name: string, start: string, failed: () => void) => void} */
    downloadStandalone(name, start, failed) {
      standalone().then(
        (html) => download(name, html.replace(/(id="start">)[^<]*/, (_, opening) => opening + start)),
        failed,
      );
    },

    /** @type {(name: string, data: Uint8Array, slow: () => void, done: (answer: string) => void) => Promise<void>} */
    async askReader(name, data, slow, done) {
      const timer = setTimeout(slow, NOTICEABLE_MS);
      // `data` is a view of wasm's memory, which is soon reused.
      const answer = await askReader(laterWasm, name, data.slice());
      clearTimeout(timer);
      done(answer);
    },

    /** @type {(done: (isLoaded: boolean) => void) => void} */
    loadExplorer: (done) => void loadModule(laterWasm, "explorer").then(done),

    /** @param {(request: string) => void} hear */
    mountExplorer(hear) {
      return mountExplorer(this, hear);
    },

    /** @type {(program: string, done: (finding: ProgramFinding) => void) => () => void} */
    solveProgram: (program, done) => (site ? solveProgram(site, program, done) : () => {}),
  };
}

/** @param {URL | string} url */
export async function fetchOrThrow(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response;
}

/** @param {URL} site */
export function servedFrom(site) {
  return {
    site,
    // Bytes rather than a stream, which would need the server to know wasm's MIME type.
    wasm: async () => (await fetchOrThrow(new URL(FILES.playground, site))).arrayBuffer(),
    /** @param {string} name */
    laterWasm: async (name) => (await fetchOrThrow(new URL(FILES[name], site))).arrayBuffer(),
    standalone: async () => (await fetchOrThrow(new URL("standalone.html", site))).text(),
  };
}

/** @param {unknown} error */
function whyNotLoaded(error) {
  if (typeof WebAssembly === "undefined") {
    return "This browser has WebAssembly turned off, as Safari's Lockdown Mode does. Exempt this website in the browser's settings, or use another device.";
  }
  if (/Content Security Policy|CSP|unsafe-eval/.test(String(error))) {
    return "This site doesn't allow WebAssembly. A Content-Security-Policy needs 'wasm-unsafe-eval' in script-src.";
  }
  return `Its program couldn't be loaded (${error}). Reload the page, in case it has just been updated. In a sandboxed frame or from a disk, use the single HTML file.`;
}

/** @type {Promise<unknown> | undefined} */
let loading;

/**
 * Loads the wasm module, once for all playgrounds. If that fails, says why in `node`.
 * @param {() => Promise<BufferSource>} wasm
 * @param {HTMLElement} node
 */
export async function load(wasm, node) {
  try {
    await (loading ??= wasm().then((bytes) => init({ module_or_path: bytes })));
    return true;
  } catch (error) {
    loading = undefined;
    explain(node, `Game Changer can't start. ${whyNotLoaded(error)}`);
    return false;
  }
}

/**
 * @param {HTMLElement} node
 * @param {string} message
 */
export function explain(node, message) {
  const alert = Object.assign(document.createElement("p"), { textContent: message });
  alert.setAttribute("role", "alert");
  node.replaceChildren(alert);
}

/**
 * @param {Surroundings} surroundings
 * @param {string} parameters As in a link.
 * @param {Uint8Array} [data] A file to open.
 * @param {string} [answer] Its reader's, if it needs one.
 */
export function mount(surroundings, parameters, data, answer) {
  surroundings.node.replaceChildren();
  return new Playground(surroundings.node, host(surroundings), parameters, data, answer);
}
