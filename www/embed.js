// The <game-changer> element. docs/embedding.md describes it.
import { Playground } from "playground";
import { explain, fetchOrThrow, load, mount, servedFrom } from "./host.js";
import { read } from "./reader.js";
import { recall, remember } from "./storage.js";

// A module has no current script.
const script = /** @type {HTMLScriptElement} */ (document.currentScript ?? document.querySelector('script[src*="embed.js"]'));
const source = servedFrom(new URL(".", script?.src ?? location.href));
const SETTINGS = ["example", "fixed", "show", "tabs", "view", "tab"];

const styles = new CSSStyleSheet();
styles.replaceSync(`:host{display:block}:host([hidden]){display:none}:host>div{outline:0}:fullscreen{overflow:auto;background:Canvas}${STYLES}`);

const parsed = new Promise((resolve) => {
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", resolve);
  else resolve(undefined);
});

/** @typedef {{ name: string, data?: Uint8Array, answer?: string }} Game Something that names it, its file, and what the reader made of that. */

class GameChanger extends HTMLElement {
  static observedAttributes = ["src", ...SETTINGS];

  /** @type {Playground | undefined} */
  #playground;
  /** Counts starts and stops, so that a slow start can tell that it was overtaken. */
  #turn = 0;
  /** The student's work on each game, for when the element is put back. @type {Map<string, string>} */
  #work = new Map();
  /** Among the page's elements at first, which is how it finds its work after a reload. @type {number | undefined} */
  #position;
  #root = this.attachShadow({ mode: "open" });

  connectedCallback() {
    void this.#start();
  }

  disconnectedCallback() {
    this.#stop();
  }

  attributeChangedCallback() {
    if (this.isConnected) void this.#start();
  }

  #stop() {
    this.#turn += 1;
    this.#playground?.destroy();
    this.#playground = undefined;
  }

  /** @type {(name: string, data: Uint8Array) => Promise<Game>} */
  #read = async (name, data) => ({ name, data, answer: Playground.needsReader(data) ? await read(source.wasm, data) : undefined });

  /** The game that the markup gives. @returns {Promise<Game>} */
  async #game() {
    const src = this.getAttribute("src");
    if (src) {
      const data = new Uint8Array(await (await fetchOrThrow(src)).arrayBuffer());
      return this.#read(src, data);
    }
    const text = this.querySelector('script[type="application/json"]')?.textContent;
    return text ? this.#read(text, new TextEncoder().encode(text)) : { name: this.getAttribute("example") ?? "" };
  }

  async #start() {
    this.#stop();
    const turn = this.#turn;
    // A click on text or blank space focuses this, so the playground goes on hearing the keys.
    const node = Object.assign(document.createElement("div"), { tabIndex: -1 });
    node.innerHTML = LOADING;
    this.#root.adoptedStyleSheets = [styles];
    this.#root.replaceChildren(node);
    // The child <script> isn't there until the parser has passed it.
    const [isLoaded] = await Promise.all([load(source.wasm, node), parsed]);
    // A cached copy of this script may name files that a newer release has replaced. A reload then gets the new one.
    if (!isLoaded && script) fetch(script.src, { cache: "reload", mode: "no-cors" }).catch(() => {});
    if (!isLoaded || turn !== this.#turn) return;
    const game = await this.#game().catch((error) => explain(node, `Game Changer can't fetch its game: ${error.message}`));
    if (!game || turn !== this.#turn) return;

    const settings = SETTINGS.filter((name) => this.hasAttribute(name)).map((name) => `${name}=${encodeURIComponent(this.getAttribute(name) ?? "")}`);
    this.#position ??= [...document.querySelectorAll("game-changer")].indexOf(this);
    const place = `${location.pathname}#${this.#position}:${game.name}`;
    const surroundings = {
      ...source,
      node,
      recall: () => this.#work.get(game.name) ?? (keptNow.has(place) ? undefined : recall(place)),
      /** @param {string} work */
      remember: (work) => {
        this.#work.set(game.name, work);
        keptNow.add(place);
        return remember(place, work, false);
      },
      /** @param {string} result */
      report: (result) => {
        // Later, so that a listener can remove this element without pulling the rug from under it.
        queueMicrotask(() => this.dispatchEvent(new CustomEvent("result", { detail: JSON.parse(result), bubbles: true, composed: true })));
      },
    };
    this.#playground = mount(surroundings, ["embed", ...settings].join("&"), game.data, game.answer);
  }
}

/** Places stored to since the page loaded. That work is another element's, not a reload's. @type {Set<string>} */
const keptNow = new Set();

if (!customElements.get("game-changer")) customElements.define("game-changer", GameChanger);
