import assert from "node:assert/strict";
import { servePage } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { browserTest, scanned, site } from "../support/suite.js";

const openView = (page) => page.locator("[data-view][aria-pressed=true]").innerText();
const marks = (page) => page.locator("[data-best], [data-way], [data-equilibrium]").count();
const answers = (page) => page.locator("[data-cost], [data-profile], [data-concept], .listing").count();

browserTest("presenting is larger and runs from the keyboard", async ({ page, visit, you }) => {
  await visit();
  const size = () => page.locator("[data-headline]").evaluate((node) => Number.parseFloat(getComputedStyle(node).fontSize));
  const before = await size();
  await you.press("Present");
  assert.ok((await size()) > 1.3 * before);
  await page.keyboard.press("ArrowRight");
  assert.equal(await you.cost(), "5");
  for (const key of ["b", "t", "t", "PageDown"]) await page.keyboard.press(key);
  await you.sees("Round into Ω");
  await page.keyboard.press("Escape");
  assert.deepEqual([await you.cost(), await size()], ["0", before]);
});

browserTest("the answer is hidden for the class to guess, through edits and other examples, and then revealed", async ({ page, visit, you }) => {
  await visit();
  await you.press("Present");
  await page.keyboard.press("h");
  await you.choose("Examples", "Stag hunt");
  await page.keyboard.press("ArrowDown");
  await you.sees("(Hare, Stag) must become strictly dominant");
  assert.equal(await page.locator("[data-cost], [data-profile], [data-concept]").count(), 0);
  await page.keyboard.press("u");
  await you.go("Show the marks", "Reveal the answer");
  assert.equal(await you.cost(), "6");
});

for (const view of ["Change", "Analyse"]) {
  browserTest(`in ${view}, H reveals in stages, and neither Space, a reload nor leaving gives anything away`, async ({ page, visit, you }) => {
    const shown = async () => [(await marks(page)) > 0, (await answers(page)) > 0];
    await visit("#example=stag-hunt");
    await you.go(view, "Present");
    await page.waitForFunction(() => document.fullscreenElement);
    for (const key of ["h", "Space"]) await page.keyboard.press(key);
    assert.deepEqual(await shown(), [false, false]);
    await page.evaluate(() => document.exitFullscreen());
    await page.locator("[data-presenting]").waitFor({ state: "detached" });
    assert.deepEqual(await shown(), [false, false]);
    await page.reload();
    await you.press("Present");
    assert.deepEqual([await shown(), await openView(page)], [[false, false], view]);
    await page.keyboard.press("h");
    assert.deepEqual(await shown(), [true, false]);
    await page.keyboard.press("h");
    await eventually(async () => assert.deepEqual(await shown(), [true, true]));
  });
}

browserTest("a hidden best policy is not given away by the state diagram", async ({ page, visit, you }) => {
  await visit("#example=patrol");
  await you.press("Present");
  await page.keyboard.press("b");
  const diagrams = async () => (await you.press("Transitions"), page.locator(".panel figure").count());
  assert.equal(await diagrams(), 1);
  await page.keyboard.press("h");
  assert.equal(await diagrams(), 0);
});

browserTest("Q fills the screen with a QR code, which for a hidden answer opens the bare game", async ({ page, visit, you }) => {
  await visit("#example=chicken");
  await you.press("Present");
  for (const key of ["h", "q"]) await page.keyboard.press(key);
  const code = page.locator(".code svg");
  const link = await scanned(code);
  assert.ok((await code.boundingBox()).height > 500);
  await page.keyboard.press("q");
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await visit("", link);
  assert.match(await you.headline(), /^\(Swerve, Swerve\) must become/);
  assert.deepEqual([await you.payoffs(), await marks(page), await answers(page), await you.views(), await page.locator(".stage:visible").count()], ["0 0 -1 1 1 -1 -4 -4", 0, 0, [], 0]);
});

browserTest("presenting ends with full screen, whose Esc the page never hears", async ({ page, visit, you }) => {
  await visit();
  await you.press("Present");
  await page.waitForFunction(() => document.fullscreenElement);
  await page.evaluate(() => document.exitFullscreen());
  await page.locator("[data-presenting]").waitFor({ state: "detached" });
});

browserTest("presenting ends with a full screen that was over before the page heard of it", async ({ page, visit, you }) => {
  await visit();
  await page.evaluate(() => {
    const leaveUnheard = (event) => {
      if (!document.fullscreenElement) return;
      event.stopImmediatePropagation();
      window.left = document.exitFullscreen();
    };
    addEventListener("fullscreenchange", leaveUnheard, { capture: true });
  });
  await you.press("Present");
  await page.waitForFunction(() => window.left);
  await page.locator("[data-presenting]").waitFor({ state: "detached" });
});

browserTest("arrows move the target after a menu or a fold was used", async ({ page, visit, you }) => {
  await visit();
  await you.press("Present");
  await page.getByLabel("Examples").focus();
  await you.choose("Examples", "Stag hunt");
  const target = () => page.locator("[data-profile][data-target]").getAttribute("data-profile");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual([await page.getByLabel("Examples").inputValue(), await target()], ["stag-hunt", "0,1"]);
  await you.press("Step by step");
  await page.keyboard.press("ArrowRight");
  assert.deepEqual([await page.locator("[data-part][aria-expanded=true]").innerText(), await target()], ["Step by step", "0,0"]);
});

browserTest("a digit chooses a view once typing ends, by Enter or by a pause", async ({ page, visit, you }) => {
  await page.clock.install();
  await visit();
  await you.press("Present");
  await page.clock.pauseAt(Date.now() + 600_000);
  await you.entry("0,1,0").focus();
  await page.keyboard.type("4\n2");
  assert.deepEqual([await you.payoffs(), await openView(page)], ["3 3 0 5 4 0 1 1", "Analyse"]);
  await you.entry("0,0,0").focus();
  for (const [key, pause] of [["1", 1000], ["/", 9000], ["2", 2000], ["3", 0]]) {
    await page.keyboard.type(key);
    await page.clock.runFor(pause);
  }
  assert.deepEqual([await you.payoffs(), await openView(page)], ["1/2 3 0 5 4 0 1 1", "Practise"]);
});

browserTest("in the element, keys still work after a click on text", async ({ page, using, you }) => {
  await page.goto(using(await servePage(`<script src="${site.url}embed.js"></script><game-changer></game-changer>`)).url);
  await you.press("Present");
  await page.locator("[data-headline]").click();
  await page.keyboard.press("ArrowRight");
  assert.equal(await you.cost(), "5");
  await page.keyboard.press("Escape");
  await page.locator("[data-headline]").click();
  await page.keyboard.press("Control+z");
  assert.deepEqual([await you.cost(), await page.locator("[data-presenting]").count()], ["10", 0]);
});
