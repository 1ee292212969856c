// What the Rust playground needs from the browser (src/ui/runtime/host.rs), and how it is started.
import init, { Playground } from "playground";
import { callCourseSite } from "./course-site.js";
import { chosenFile, download, downloadPackage, print } from "./files.js";
import { fullScreen } from "./full-screen.js";
import { paintedSvg } from "./plots.js";
import { solveProgram } from "./program.js";
import { isPlainTextEnough, read } from "./reader.js";
import { progress, shelf } from "./storage.js";

/**
 * What differs between the page, the element and the single file.
 * @typedef {object} Surroundings
 * @property {HTMLElement} node Where to draw.
 * @property {URL} [site] Our site's folder; the single file has none.
 * @property {() => Promise<string>} standalone The text of the single file.
 * @property {Wasm} wasm
 * @property {string} [packageOptions] In a course package, what the teacher chose, as JSON.
 * @property {() => string | undefined} recall The work from before a reload.
 * @property {(work: string, keepsLink: boolean) => boolean} remember
 * @property {(result: string) => void} report Hears each new result, as JSON.
 */

/** Unlike a timer, a message is not held back after a few rounds. */
const nextTurn = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0, []);
  });

/**
 * Gives a function whose promise waits for as long as no part of `node` is on the screen.
 * @param {Element} node
 */
function sightOf(node) {
  const watcher = new EventTarget();
  let isInView = false;
  new IntersectionObserver((changes) => {
    for (const change of changes) isInView = change.isIntersecting;
    if (isInView) watcher.dispatchEvent(new Event("seen"));
  }).observe(node);
  return async () => isInView || new Promise((resolve) => watcher.addEventListener("seen", resolve, { once: true }));
}

/** @param {Surroundings} surroundings */
function host({ node, site, standalone, wasm, packageOptions, recall, remember, report }) {
  const ownsDocument = node === document.body;
  const inView = sightOf(node);
  /** The single file, made to open on `start`. @param {string} start */
  const singleFile = async (start) => (await standalone()).replace(/(id="start">)[^<]*/, (_, opening) => opening + start);
  return {
    ...shelf,
    ...progress,
    ownsDocument,
    pageUrl: ownsDocument ? location.href.replace(/[?#].*/, "") : site?.href,
    scriptUrl: site && new URL("embed.js", site).href,
    packageOptions,
    callCourseSite,
    recall,
    remember,
    report,
    nextTurn: () => inView().then(nextTurn),
    nextFrame: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    download,
    print,
    chosenFile,

    ...fullScreen(ownsDocument ? document.documentElement : node),

    /** @param {number} milliseconds */
    formatTime: (milliseconds) => new Date(milliseconds).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),

    /** Scrolls down until `element` is at the top, and never back. @param {Element} element */
    scrollUpTo(element) {
      const behavior = matchMedia("(prefers-reduced-motion: reduce)").matches ? "auto" : "smooth";
      if (element.getBoundingClientRect().top > 0) element.scrollIntoView({ block: "start", behavior });
    },

    /** @param {Element} element */
    reveal: (element) => element.scrollIntoView({ block: "nearest" }),

    /** Scrolls until `element` is above `cover`, which is pinned to the foot of the screen. @type {(element: Element, cover: Element) => void} */
    keepClear(element, cover) {
      const [under, over] = [element.getBoundingClientRect(), cover.getBoundingClientRect()];
      if (under.bottom > over.top && under.right > over.left) scrollBy(0, under.bottom - over.top);
    },

    /** @param {Element} plot */
    paintedSvg: (plot) => paintedSvg(plot, node),

    /** @param {number} milliseconds */
    wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),

    /** @param {string} text */
    copy: async (text) => navigator.clipboard.writeText(text),

    /** @type {(name: string, start: string) => Promise<void>} */
    downloadStandalone: async (name, start) => download(name, await singleFile(start)),

    /** @type {(name: string, start: string, manifest: string) => Promise<void>} */
    downloadPackage: async (name, start, manifest) => downloadPackage(name, await singleFile(start), manifest),

    /** @param {Uint8Array} data */
    read: (data) => read(wasm, data),

    /** @param {string} html */
    isPlainTextEnough: (html) => isPlainTextEnough(wasm, html),

    /** @param {string} program */
    solveProgram: (program) => solveProgram(site, program),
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
    /** @type {Wasm} */
    wasm: async (name) => (await fetchOrThrow(new URL(FILES[name], site))).arrayBuffer(),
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
 * Loads the playground's module, once for all playgrounds. If that fails, says why in `node`.
 * @param {Wasm} wasm
 * @param {HTMLElement} node
 */
export async function load(wasm, node) {
  try {
    await (loading ??= wasm("playground").then((bytes) => init({ module_or_path: bytes })));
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
 * @param {string} [answer] What the reader made of `data`, if that needs the reader.
 */
export function mount(surroundings, parameters, data, answer) {
  surroundings.node.replaceChildren();
  return new Playground(surroundings.node, host(surroundings), parameters, data, answer);
}
