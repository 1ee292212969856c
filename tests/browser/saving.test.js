// The user's work, over a term: My games, several tabs, and storage that fails.
import assert from "node:assert/strict";
import { PHONE, linkTo, user } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { dilemma, parse } from "../support/package.js";
import { browserTest, downloaded, site } from "../support/suite.js";

const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

async function newTab(context, hash = "") {
  const page = await context.newPage();
  await page.goto(site.url + hash);
  await page.locator("[data-headline]").waitFor();
  return { ...user(page), page };
}

async function openFile({ page, you }, name, content) {
  await you.fromMenu("Open");
  await page.getByLabel("Choose a file").setInputFiles(file(name, content));
  await page.getByRole("dialog").waitFor({ state: "hidden" });
}

browserTest("neither a reload, an example nor a link loses work", async ({ page, visit, you }) => {
  await visit("#example=stag-hunt");
  await you.type("0,0,0", "4.25");
  await page.reload();
  assert.equal(await you.entry("0,0,0").inputValue(), "4.25");
  await you.choose("Examples", "Chicken");
  await you.press("Undo");
  assert.equal(await you.entry("0,0,0").inputValue(), "4.25");
  await visit("#example=patrol");
  await you.reopen("Stag hunt");
  assert.equal(await you.entry("0,0,0").inputValue(), "4.25");
});

browserTest("an undo is saved, and another tab's games are listed", async ({ context, page, visit, you }) => {
  await visit();
  const other = await context.newPage();
  await other.goto(page.url() + "#example=stag-hunt");
  await you.type("0,0,0", "4");
  await you.choose("Kind of game", "Zero-sum");
  await you.press("Undo");
  await you.choose("Examples", "Chicken");
  await you.reopen("Prisoner's dilemma");
  assert.equal(await you.payoffs(), "4 3 0 5 5 0 1 1");
  await user(other).reopen("Prisoner's dilemma");
  assert.equal(await user(other).payoffs(), "4 3 0 5 5 0 1 1");
});

browserTest("a game that full storage refuses is called unsaved, and offered as a file", async ({ page, visit, you }) => {
  await visit();
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; count++) {
      try {
        localStorage.setItem(String(count), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await you.type("0,0,0", "4");
  await you.type("0,0,1", "2");
  await page.reload();
  await you.choose("Examples", "Chicken");
  await you.sees("“Prisoner's dilemma” isn't saved");
  assert.deepEqual(await you.games(), ["Prisoner's dilemma"]);
  const { bytes } = await downloaded(page, () => you.press("Download the file"));
  assert.deepEqual(parse(bytes).payoffs[0][0], [4, 2]);
  await page.evaluate(() => localStorage.clear());
  await you.reopen("Prisoner's dilemma");
  assert.equal(await page.locator(".notice").count(), 0);
});

browserTest("it all works where storage throws", async ({ page, visit, you }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("denied", "SecurityError"); } });
    }
  });
  await visit();
  await you.type("0,0,0", "5");
  await you.choose("Examples", "Chicken");
  await you.reopen("Prisoner's dilemma");
  await page.reload();
  assert.equal(await you.cost(), "8");
});

browserTest("a pasted game gets its best profile, and is still there after forty new ones and a restart", async ({ page, context, visit, you }) => {
  await visit();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "\tWait\tRush\nHold\t4, 4\t1, 6\nCut\t6, 1\t0, 0\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await eventually(async () => assert.equal(await you.payoffs(), "4 4 1 6 6 1 0 0"));
  await you.fromMenu("Rename");
  await page.keyboard.type("Ferries\n");
  await you.install("0,0");
  await you.press("Install best");
  assert.deepEqual([await you.cost(), await you.changed()], ["4", 2]);
  for (let game = 0; game < 40; game++) {
    await you.fromMenu("New");
    await you.press("Create");
  }
  await page.close();
  const later = await newTab(context);
  assert.equal((await later.games()).length, 41);
  await later.reopen("Ferries");
  assert.deepEqual([await later.payoffs(), await later.cost()], ["4 4 1 6 6 1 0 0", "4"]);
});

browserTest("a game that two tabs look at is listed once, and outlives its renaming in one", async (session) => {
  const { page, context, visit, you } = session;
  await visit();
  await openFile(session, "game.json", JSON.stringify({ ...dilemma, title: "Week 3" }));
  const other = await newTab(context);
  await other.reopen("Week 3");
  await other.install("1,0");
  await page.reload();
  assert.deepEqual(await you.games(), ["Week 3"]);

  await you.fromMenu("Rename");
  await page.keyboard.type("Week 4\n");
  await you.type("0,0,0", "4");
  await other.sees("“Week 3” was changed in another tab.");
  await other.page.close();
  assert.deepEqual(await you.games(), ["Week 4", "Week 3"]);
  await you.reopen("Week 3");
  assert.equal(await you.entry("0,0,0").inputValue(), "3");
});

browserTest("games are renamed, removed and brought back by keyboard", async (session) => {
  const { page, visit, you } = session;
  await visit();
  await openFile(session, "<b>week 1.csv", "1,2,3\n4,5,6");
  await openFile(session, "week 2.csv", "7,8\n9,0");
  await you.fromMenu("My games");
  assert.match(await page.locator(".saved li").last().innerText(), new RegExp(`^<b>week 1.csv\\s+2×3, zero-sum · .*${new Date().getFullYear()}`));
  await you.button("Rename <b>week 1.csv").press("Enter");
  await page.keyboard.type("Slip");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Enter");
  await page.keyboard.type("Auctions\n");
  assert.equal(await focused(page), "Rename Auctions");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await you.sees("Removed “Auctions”.");
  assert.equal(await focused(page), "Undo");
  await page.keyboard.press("Enter");
  assert.equal(await focused(page), "Remove Auctions");
  await you.press("Remove week 2.csv");
  await page.reload();
  assert.deepEqual([await you.games(), await you.payoffs()], [["Auctions"], "7 8 9 0"]);
});

browserTest("one file takes games, attempts and solved marks to another browser", { viewport: PHONE, hasTouch: true }, async ({ page, visit, you }) => {
  const openList = () => you.fromMenu("My games");
  await visit("#example=best-response");
  await page.locator('[data-attempt="0,0,0"]').fill("5");
  await you.sees("Solved!");
  await visit("#example=chicken&tab=play");
  await you.type("0,0,0", "1/3");
  await openList();
  const { name, bytes } = await downloaded(page, () => you.button("Save all to a file").tap());
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

  await visit();
  await openList();
  const restore = async (content) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), you.button("Restore from a file").tap()]);
    await chooser.setFiles(file(name, content));
  };
  await restore(bytes.subarray(0, 200));
  await you.sees("This can't be opened");
  await restore(bytes);
  await you.sees("Restored 2 games");
  await restore(bytes);
  await you.sees("Passed over 2 games");
  assert.deepEqual(await page.locator("dialog :is(.name, h3)").allTextContents(), ["Lessons", "Games", "Chicken", "Attempts at exercises", "A best response"]);
  await you.button("Close").tap();
  await you.go("Practise", "Exercises", "4. A best response ✓");
  await you.sees("Solved!");
  assert.equal(await page.evaluate(() => localStorage["game-changer:solved:best-response"]), "");
});

browserTest("switching a choice and back loses nothing, and each visit to a payoff is a step", async ({ page, visit, you }) => {
  await visit(linkTo({ ...dilemma, value: [[1, 2], [3, 44]] }));
  await you.choose("Best means", "payoff sum − cost");
  await page.reload();
  await you.choose("Best means", "my values − cost");
  assert.equal(await page.locator(".values input").last().inputValue(), "44");

  await you.press("Install a mix…");
  await you.press("Install one cell");
  assert.deepEqual([await you.cost(), await page.locator('[data-concept][aria-pressed="true"]').getAttribute("data-concept")], ["10", "dominant"]);

  for (const payoff of ["4", "5"]) {
    await you.type("0,0,0", payoff);
    await you.entry("0,1,1").click();
  }
  await you.press("Undo");
  assert.equal(await you.entry("0,0,0").inputValue(), "4");
});

browserTest("a lecturer goes to one of their own games without leaving Present", async (session) => {
  const { page, visit, you } = session;
  await visit();
  await openFile(session, "week 2.csv", "7,8\n9,0");
  await you.choose("Examples", "Chicken");
  await you.press("Present");
  await you.reopen("week 2.csv");
  assert.deepEqual([await you.payoffs(), await page.locator("[data-presenting]").count()], ["7 8 9 0", 1]);
});
