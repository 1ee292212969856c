// Chromium on the built site, served from a sub-path on loopback.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { BROWSERS } from "../../scripts/browsers.js";
import { fileAt, listen } from "../../scripts/static-server.js";
import { eventually } from "./eventually.js";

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
  /** From the File menu or, on a phone, from the one that holds all the tools. */
  const fromMenu = async (name) => {
    await scope.locator("[data-unfolds]").filter({ visible: true }).click();
    await button(name).click();
  };
  return {
    button,
    fromMenu,
    press: (name) => button(name).click(),
    entry: (path) => scope.locator(`[data-entry="${path}"]`),
    type: (path, text) => scope.locator(`[data-entry="${path}"]`).fill(text),
    install: (profile) => scope.locator(`[data-profile="${profile}"]`).click(),
    choose: (name, label) => scope.getByRole("combobox", { name, exact: true }).selectOption({ label }),
    retitle: async (title) => {
      await fromMenu("Rename");
      await scope.getByRole("textbox", { name: "Title" }).fill(title);
      await scope.getByRole("textbox", { name: "Title" }).press("Enter");
    },
    reopen: async (title) => {
      await fromMenu("My games");
      await scope.locator(".saved .game", { has: scope.getByText(title, { exact: true }) }).first().click();
    },
    /** The titles in My games. */
    games: async () => {
      await fromMenu("My games");
      await button("Save all to a file").waitFor();
      const titles = await scope.locator(".saved .name").allTextContents();
      await button("Close").click();
      return titles;
    },
    /** Presses each in turn, as for a view and then one of its parts. */
    go: async (...names) => {
      for (const name of names) await button(name).click();
    },
    headline: () => scope.locator("[data-headline]").innerText(),
    views: () => scope.locator("[data-view]").allTextContents(),
    shared: (name) => scope.getByRole("textbox", { name }).inputValue(),
    cost: () => scope.locator("[data-cost]").getAttribute("data-cost"),
    changed: () => scope.locator("[data-changed]").count(),
    payoffs: async () => (await scope.locator("[data-entry]").evaluateAll((inputs) => inputs.map((input) => input.value))).join(" "),
    sees: (text) => scope.getByText(text).filter({ visible: true }).first().waitFor(),
  };
}

/** Waits for what is written on the corner of each cell of the grid on show, row by row. */
export const hasBadges = (scope, expected) =>
  eventually(async () => assert.deepEqual(await scope.locator(".games .cell:visible").evaluateAll((cells) => cells.map((cell) => cell.dataset.badge ?? "")), expected));
