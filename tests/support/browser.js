// Chromium on the built site, served from a sub-path on loopback.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { BROWSERS } from "../../scripts/browsers.js";
import { fileAt, listen } from "../../scripts/static-server.js";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));
export const PROJECTOR = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 667 };
const FOLDER = "/course/games/";

export const launch = () => chromium.launch({ executablePath: BROWSERS.chromium });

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
    retitle: async (title) => {
      await button("Rename").click();
      await scope.getByRole("textbox", { name: "Title" }).fill(title);
      await scope.getByRole("textbox", { name: "Title" }).press("Enter");
    },
    reopen: async (title) => {
      await button("My games").click();
      await scope.locator(".saved .game", { has: scope.getByText(title, { exact: true }) }).first().click();
    },
    /** The titles in My games. */
    games: async () => {
      await button("My games").click();
      await button("Save all to a file").waitFor();
      const titles = await scope.locator(".saved .name").allTextContents();
      await button("Close").click();
      return titles;
    },
    tab: (name) => scope.getByRole("tab", { name }).click(),
    shared: (name) => scope.getByRole("textbox", { name }).inputValue(),
    cost: () => scope.locator("[data-cost]").getAttribute("data-cost"),
    changed: () => scope.locator("[data-changed]").count(),
    payoffs: async () => (await scope.locator("[data-entry]").evaluateAll((inputs) => inputs.map((input) => input.value))).join(" "),
    sees: (text) => scope.getByText(text).filter({ visible: true }).first().waitFor(),
  };
}
