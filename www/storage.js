// The browser's storage, which may throw at any touch: in a sandbox, in a private window, or when full.

const SHELF = "game-changer:game:";
const SOLVED = "game-changer:solved:";
const OPEN = "game-changer:open:";

/**
 * @template T
 * @param {() => T} touch
 * @returns {T | undefined}
 */
function attempt(touch) {
  try {
    return touch();
  } catch {
    return undefined;
  }
}

/** @param {string} prefix */
const namesUnder = (prefix) => (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));

/** For as long as the page lasts, where nothing can be stored. @type {Set<string>} */
const solvedNow = new Set();

/** The exercises that have been solved, by their marks' names. A key for each lets two tabs add to them at once. */
export const progress = {
  solvedExercises: () => [...new Set([...namesUnder(SOLVED), ...solvedNow])].toSorted(),

  /** @param {string} name */
  markSolved(name) {
    solvedNow.add(name);
    attempt(() => localStorage.setItem(SOLVED + name, ""));
  },
};

/** The user's games, attempts and lessons, by name. */
export const shelf = {
  savedNames: () => namesUnder(SHELF),

  /** @param {string} name */
  load: (name) => attempt(() => localStorage.getItem(SHELF + name)) ?? undefined,

  /**
   * Says whether the browser kept it.
   * @param {string} name
   * @param {string} text
   */
  save: (name, text) => attempt(() => (localStorage.setItem(SHELF + name, text), true)) ?? false,

  /** @param {string} name */
  remove: (name) => attempt(() => localStorage.removeItem(SHELF + name)),
};

/**
 * The open game of one playground in this tab.
 * @param {string} place Tells this playground from the tab's others.
 * @returns {string | undefined}
 */
export function recall(place) {
  return history.state?.[OPEN + place] ?? attempt(() => sessionStorage.getItem(OPEN + place)) ?? undefined;
}

/** @param {string} place */
export const forget = (place) => attempt(() => sessionStorage.removeItem(OPEN + place));

/**
 * Says whether the browser had room.
 * @param {string} place
 * @param {string} work
 * @param {boolean} ownsHistory The history entry survives a reload too, and works where storage doesn't.
 */
export function remember(place, work, ownsHistory) {
  const isStored = attempt(() => (sessionStorage.setItem(OPEN + place, work), true)) ?? false;
  if (!isStored) forget(place);
  if (ownsHistory && (!isStored || history.state)) {
    return attempt(() => (history.replaceState({ [OPEN + place]: work }, ""), true)) ?? isStored;
  }
  // Where nothing can ever be stored, a warning about size would mislead.
  return isStored || attempt(() => sessionStorage.length) === undefined;
}

/** @param {string} address What follows the path. */
export const showAddress = (address) => attempt(() => history.replaceState(null, "", location.pathname + address));
