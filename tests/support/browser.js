// Chromium on the built site, served from a sub-path on loopback.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { fileAt, listen } from "../../scripts/static-server.js";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
export const PROJECTOR = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 667 };
const FOLDER = "/course/games/";

/** The path of the first of these commands that is installed. */
export function installed(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export const CHROMIUM = process.env.CHROMIUM ?? installed("chromium", "chromium-browser", "google-chrome");
export const launch = () => chromium.launch({ executablePath: CHROMIUM });

/** Serves dist/, with `alter` given each reply to change. */
export async function serveSite(alter = (reply) => reply) {
  const answer = async (path) => {
    assert.ok(path.startsWith(FOLDER));
    return alter(await fileAt(DIST, path.slice(FOLDER.length - 1)), path);
  };
  const server = await listen(answer, 0);
  return { ...server, url: new URL(FOLDER, server.url).href };
}

/** Serves one page at every path, as a course site on another origin would. */
export const servePage = (html, headers = {}) =>
  listen(async () => ({ body: `<!doctype html><meta charset="utf-8">${html}`, headers: { "content-type": "text/html", ...headers } }), 0);

export const linkTo = (problem) => `#problem=${encodeURIComponent(JSON.stringify(problem))}`;

/** What a user does and sees in one playground: `scope` is a page, a frame or an element. */
export function user(scope) {
  const button = (name) => scope.getByRole("button", { name, exact: true });
  return {
    button,
    press: (name) => button(name).click(),
    entry: (path) => scope.locator(`[data-entry="${path}"]`),
    type: (path, text) => scope.locator(`[data-entry="${path}"]`).fill(text),
    install: (profile) => scope.locator(`[data-profile="${profile}"]`).click(),
    choose: (name, label) => scope.getByRole("combobox", { name, exact: true }).selectOption({ label }),
    tab: (name) => scope.getByRole("tab", { name }).click(),
    shared: (name) => scope.locator('[aria-busy="false"]').getByRole("textbox", { name }).inputValue(),
    cost: () => scope.locator("[data-cost]").getAttribute("data-cost"),
    changed: () => scope.locator("[data-changed]").count(),
    payoffs: async () => (await scope.locator("[data-entry]").evaluateAll((inputs) => inputs.map((input) => input.value))).join(" "),
    sees: (text) => scope.getByText(text).filter({ visible: true }).first().waitFor(),
  };
}
