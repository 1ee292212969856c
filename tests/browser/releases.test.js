// What earlier releases stored, and what happens to a visitor when a new one is deployed.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { BUILT, siteFiles } from "../../scripts/site-files.js";
import { TYPES, fileAt, listen } from "../../scripts/static-server.js";
import { neverIdle } from "../support/background.js";
import { DIST, serveSite } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { browserTest } from "../support/suite.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const store = (page, stored) => page.evaluate(({ local, session }) => void (Object.assign(localStorage, local), Object.assign(sessionStorage, session)), stored);

browserTest("version 1 of links and of browser storage opens whole", async ({ page, visit, you }) => {
  await visit(fixture("link-v1.txt").trim());
  assert.deepEqual([await you.payoffs(), await page.locator('[data-attempt="0,0,1"]').inputValue()], ["B B F A A F 1/2 D", "C"]);
  await you.sees("For each player, raise the target");

  await store(page, JSON.parse(fixture("storage-v1.json")));
  await visit();
  assert.equal(await you.payoffs(), "7 1/");
  await you.reopen("Shelved");
  assert.equal(await you.payoffs(), "1 2");
});

browserTest("release-ddddfb4: its links open as they did", async ({ page, visit }) => {
  for (const line of fixture("release-ddddfb4/links.jsonl").trim().split("\n")) {
    const { link, ...then } = JSON.parse(line);
    await visit(link);
    // The tabs that are now in Practise had the cost beside them.
    if (/tab=(try|play)/.test(link) && then.cost !== null) await page.locator("[data-view=change]").click();
    const now = () => ({
      inputs: [...document.querySelectorAll("[data-entry], [data-attempt]")].map((input) => input.value).join(" "),
      cost: document.querySelector("[data-cost]")?.dataset.cost ?? null,
    });
    await eventually(async () => assert.deepEqual(await page.evaluate(now), then));
  }
});

browserTest("release-ddddfb4: its games, attempts and solved marks are all there, once", async ({ page, visit, you }) => {
  await visit();
  await store(page, JSON.parse(fixture("release-ddddfb4/storage.json")));
  await visit("#example=no-regrets&fixed=game,omega");
  assert.equal(await page.locator('[data-attempt="0,0,0"]').inputValue(), "1/3");
  await visit();
  assert.equal(await you.entry("0,0,0").inputValue(), "4.25");
  await you.type("0,0,0", "4.5");
  assert.deepEqual(await you.games(), ["Stag hunt", "A strict equilibrium", "A best response"]);
  await you.press("Practise");
  await you.sees("1 of 19 solved");
  await you.press("4. A best response");
  assert.equal(await page.locator('[data-attempt="0,0,0"]').inputValue(), "1/2");
});

browserTest("version 2 of browser storage opens whole", async ({ page, visit, you }) => {
  await visit();
  await store(page, JSON.parse(fixture("storage-v2.json")));
  await visit();
  assert.deepEqual([await you.payoffs(), await page.locator("[data-cost]").count(), await you.games()], ["7 2,5", 0, ["week-3.csv"]]);
});

browserTest("a host's error doesn't hide the offline copy", { serviceWorkers: "allow" }, async ({ page, visit, using, you }) => {
  let status = 200;
  const server = using(await serveSite((reply) => (status === 200 ? reply : { ...reply, status, body: "Unavailable" })));
  await visit("", server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  for (status of [503, 404]) {
    await visit("#example=chicken", server.url);
    assert.equal(await you.cost(), "4");
  }
});

/** The site built again from modules whose every import has another name, so that no script of one runs the other's wasm. */
function nextRelease() {
  const folder = mkdtempSync(join(tmpdir(), "game-changer-"));
  cpSync(BUILT, folder, { recursive: true });
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    writeFileSync(path, readFileSync(path, "latin1").replaceAll("__wbg_", "__wbh_"), "latin1");
  }
  writeFileSync(join(folder, "index.html"), readFileSync(join(BUILT, "index.html"), "utf8").replace("<title>", "<title>New "));
  const files = siteFiles(folder);
  rmSync(folder, { recursive: true });
  return { ...files, "icon.svg": readFileSync(join(DIST, "icon.svg")) };
}
const NEXT = nextRelease();

/** A static host. It serves this release until `deploy` replaces all its files. */
async function host() {
  let files;
  const server = await listen(async (path) => {
    if (!files) return fileAt(DIST, path);
    const name = path.slice(1) || "index.html";
    assert.ok(name in files);
    return { body: files[name], headers: { "content-type": TYPES[extname(name)] } };
  }, 0);
  return { ...server, deploy: (deployed) => (files = deployed) };
}

const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const updated = (page) =>
  page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    while (registration.installing || registration.waiting || registration.active.state !== "activated") await new Promise((resolve) => setTimeout(resolve, 50));
  });

async function openTable(page, you) {
  await you.fromMenu("Open");
  await page.getByLabel("Or paste it here").fill("7 8\n9 6");
  await you.press("Open this text");
}

browserTest("after a deployment, an open tab that lacks its reader says to reload, and loses nothing", async ({ page, visit, using, you }) => {
  const server = using(await host());
  await neverIdle(page);
  await visit("", server.url);
  await you.type("0,0,0", "5");
  server.deploy(NEXT);
  await openTable(page, you);
  await you.sees("reload the page");
  await page.reload();
  assert.deepEqual([await you.entry("0,0,0").inputValue(), await page.title()], ["5", "New Game Changer"]);
  await openTable(page, you);
  await you.entry("1,1").waitFor();
});

browserTest("an open tab goes on working while another picks up the new release, which then works offline", { serviceWorkers: "allow" }, async ({ page, context, visit, using, you }) => {
  const server = using(await host());
  await visit("", server.url);
  await controlled(page);
  await neverIdle(page);
  await visit("", server.url);
  server.deploy(NEXT);
  const other = await context.newPage();
  await eventually(async () => assert.match(await other.goto(server.url).then(() => other.title()), /^New/));
  await updated(other);
  await openTable(page, you);
  await you.entry("1,1").waitFor();
  server.close();
  await visit("#example=chicken", server.url);
  assert.deepEqual([await page.title(), await you.cost()], ["New Game Changer", "4"]);
});

browserTest("a new page whose files are missing gives way to the kept release", { serviceWorkers: "allow" }, async ({ page, visit, using, you }) => {
  const server = using(await host());
  await visit("", server.url);
  await controlled(page);
  server.deploy(Object.fromEntries(Object.entries(NEXT).filter(([name]) => !name.startsWith("playground"))));
  await visit("#example=chicken", server.url);
  assert.deepEqual([await page.title(), await you.cost()], ["Game Changer", "4"]);
});

browserTest("a stored view, stage and part are taken up again", async ({ page, visit, you }) => {
  await visit();
  await store(page, JSON.parse(fixture("storage-v3.json")));
  await visit();
  await you.sees("What will the players do?");
  await you.press("Reveal the answer");
  await you.sees("Row plays R1 70% of the time");
  await you.press("Practise");
  await you.sees("Round 1 of 10");
});

browserTest("a stored lesson, with its place, its attempts and its marks, is taken up again", async ({ page, visit, you }) => {
  await visit();
  await store(page, JSON.parse(fixture("storage-v4.json")));
  await visit();
  await you.sees("Solved, with 1 wrong guess.");
  await you.sees("1 of 3 solved");
  await you.press("Previous game");
  assert.deepEqual([await page.locator('[data-attempt="0,1,0"]').inputValue(), await you.games()], ["1/3", ["Week 3", "Serves", "Stop the war"]]);
});
