// Where the browsers for tests are. Run as `node browsers.js chromium`, it fails if there is none.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {(folders: string[], names: string[]) => string | undefined} */
const firstIn = (folders, names) => names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));

/**
 * The path of the first of these commands that is installed.
 * @param {string[]} names
 */
export const installed = (...names) => firstIn((process.env.PATH ?? "").split(delimiter), names);

/** macOS keeps its programs off the PATH. @param {string[]} programs */
const application = (...programs) => firstIn(["/Applications", join(homedir(), "Applications")], programs);

/** @type {Record<string, string | undefined>} */
export const BROWSERS = {
  // Chrome comes first, since Ubuntu lets only its sandbox run.
  chromium:
    process.env.CHROMIUM ||
    installed("google-chrome", "chromium", "chromium-browser") ||
    application("Google Chrome.app/Contents/MacOS/Google Chrome", "Chromium.app/Contents/MacOS/Chromium"),
  firefox: process.env.FIREFOX || installed("firefox-esr", "firefox") || application("Firefox.app/Contents/MacOS/firefox"),
};

if (process.argv[1] === fileURLToPath(import.meta.url)) process.exitCode = BROWSERS[process.argv[2]] ? 0 : 1;
