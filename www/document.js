// The playground as a whole document: the site's page, or the single file, alone or in a frame.
import { load, mount } from "./host.js";
import { forget, recall, remember, showAddress } from "./storage.js";

const GAME = /^(problem|s|example)=/;
const SETTING = /^(show|tabs|view|tab|game)=/;
const isFramed = window.parent !== window;
const address = () => location.search + location.hash;
const parameters = () => [location.hash, location.search].flatMap((part) => part.slice(1).split("&")).filter(Boolean);
const isLinked = () => parameters().some((parameter) => GAME.test(parameter));
/** Then the work done there is kept apart from the tab's other work, for Back to find. */
const isOwnPlace = () => isFramed || isLinked() || parameters().some((parameter) => /^(embed|fixed)\b/.test(parameter));

function withoutLink() {
  const rest = parameters().filter((parameter) => !GAME.test(parameter) && !SETTING.test(parameter));
  if (rest.length === parameters().length) return address();
  return rest.length > 0 ? `#${rest.join("&")}` : "";
}

/** In the form that Canvas listens for. */
function reportHeight() {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  window.parent.postMessage({ subject: "lti.frameResize", height }, "*");
}

/**
 * @param {{ wasm: Wasm, standalone: () => Promise<string>, site?: URL }} source
 * @param {{ parameters?: string, problem?: string, package?: string }} start What to open if the address holds no game.
 */
export async function startDocument(source, start = {}) {
  const node = document.body;
  if (!(await load(source.wasm, node))) return;
  const place = () => location.pathname + (start.problem ?? "") + (isOwnPlace() ? parameters().join("&") : "");
  const ownGame = start.problem ? [`problem=${encodeURIComponent(start.problem)}`, start.parameters] : [];
  // A course package opens its own lesson, whatever its address says.
  const allParameters = () => (start.package ? ownGame : [...parameters(), ...(isLinked() ? [] : ownGame)]).join("&");
  /** The address as the user last followed it. */
  let link = address();
  const surroundings = {
    ...source,
    node,
    packageOptions: start.package,
    report() {},
    recall: () => recall(place()),
    /** @type {(work: string, keepsLink: boolean) => boolean} */
    remember(work, keepsLink) {
      // A frame's address is its host page's to choose, and comes back at every reload.
      const wanted = keepsLink || isFramed ? link : withoutLink();
      if (wanted !== address()) {
        if (isOwnPlace()) forget(place());
        showAddress(wanted);
      }
      return remember(place(), work, true);
    },
  };
  const playground = mount(surroundings, allParameters());
  addEventListener("visibilitychange", () => playground.record());
  addEventListener("pagehide", () => playground.leave());
  addEventListener("hashchange", () => {
    if (start.package) return;
    const earlier = link;
    link = address();
    if (!playground.openLink(allParameters())) link = earlier;
  });
  // A page that was frozen or put away has missed the `storage` events.
  for (const event of ["storage", "pageshow", "pagehide", "visibilitychange"]) addEventListener(event, () => playground.lookAtTheShelf());
  if (isFramed) new ResizeObserver(reportHeight).observe(node);
}
