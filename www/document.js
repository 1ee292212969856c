// The playground as a whole document: the site's page, or the single file, alone or in a frame.
import { load, mount } from "./host.js";
import { recall, remember } from "./storage.js";

const GAME = /^(problem|s|example)=/;
const parameters = () => [location.hash, location.search].flatMap((part) => part.slice(1).split("&")).filter(Boolean);

/** A teacher's link stays in the address, to be reset to. Any other would go stale at the first edit. */
const keepsLink = () => window.parent !== window || parameters().some((parameter) => /^(embed|fixed)\b/.test(parameter));

function dropLink() {
  const rest = parameters().filter((parameter) => !GAME.test(parameter));
  if (rest.length < parameters().length) history.replaceState(null, "", location.pathname + (rest.length > 0 ? `#${rest.join("&")}` : ""));
}

/** In the form that Canvas listens for. */
function reportHeight() {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  window.parent.postMessage({ subject: "lti.frameResize", height }, "*");
}

/**
 * @param {{ wasm: () => Promise<BufferSource>, laterWasm: (name: string) => Promise<BufferSource>, standalone: () => Promise<string>, site?: URL }} source
 * @param {{ parameters?: string, problem?: string }} start What to open if the address holds no game.
 */
export async function startDocument(source, start = {}) {
  const node = document.body;
  if (!(await load(source.wasm, node))) return;
  const isLinked = () => parameters().some((parameter) => GAME.test(parameter));
  const place = () => location.pathname + (start.problem ?? "") + (keepsLink() ? parameters().join("&") : "");
  const allParameters = () => [...parameters(), start.parameters].join("&");
  const surroundings = {
    ...source,
    node,
    report() {},
    recall: () => (isLinked() && !keepsLink() ? undefined : recall(place())),
    /** @param {string} work */
    remember(work) {
      if (!keepsLink()) dropLink();
      return remember(place(), work, true);
    },
  };
  const data = start.problem && !isLinked() ? new TextEncoder().encode(start.problem) : undefined;
  const playground = mount(surroundings, allParameters(), data);
  addEventListener("hashchange", () => playground.openLink(allParameters()));
  if (window.parent !== window) new ResizeObserver(reportHeight).observe(node);
}
