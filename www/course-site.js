// The course site that plays a package. It offers SCORM 1.2's `API` object on a window above ours, or above our opener.

/** @typedef {Record<string, (...values: string[]) => unknown>} Api */

/**
 * @param {Window | null} start
 * @returns {Api | undefined}
 */
function apiAbove(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      /** @type {Api | undefined} */
      const api = Reflect.get(frame, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // A frame of another origin can't be looked into, but one above it may be ours.
    }
  }
  return undefined;
}

/** @type {Api | undefined} */
let api;

/**
 * What the course site answers, or nothing if there is none or it throws.
 * @param {string} name
 * @param {string[]} values
 */
export function callCourseSite(name, values) {
  try {
    api ??= apiAbove(window) ?? apiAbove(window.top?.opener);
    return api && String(api[name](...values) ?? "");
  } catch {
    return undefined;
  }
}
