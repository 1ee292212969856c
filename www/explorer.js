// Joins a playground to its explorer, the module that draws the Equilibria and Play tabs. Each call between the
// two waits until its caller has returned, so that neither is entered in the midst of an update.
import { Explorer } from "explorer";

/**
 * The module must be loaded.
 * @param {object} host
 * @param {(request: string) => void} hear
 */
export function mountExplorer(host, hear) {
  const node = Object.assign(document.createElement("div"), { className: "explorer" });
  /** @type {Explorer | undefined} */
  let explorer = new Explorer(node, host, (/** @type {string} */ request) => queueMicrotask(() => hear(request)));
  return {
    node,
    /** @param {string | undefined} games */
    setGames: (games) => queueMicrotask(() => explorer?.setGames(games)),
    /** @type {(tab: string, side: string) => void} */
    setView: (tab, side) => queueMicrotask(() => explorer?.setView(tab, side)),
    destroy() {
      explorer?.destroy();
      explorer = undefined;
    },
  };
}
