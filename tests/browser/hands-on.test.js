// Dragging, tapping, pointing, and the other ways in which the page answers to the hand.
import assert from "node:assert/strict";
import { PHONE, linkTo } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { layoutFaults, outOfView, smallTargets } from "../support/layout.js";
import { solve } from "../support/package.js";
import { randomProblem } from "../support/random.js";
import { browserTest } from "../support/suite.js";

const cafes = {
  kind: "general-sum",
  players: ["Ada", "Bo"],
  actions: [["Cheap", "Fair", "Dear"], ["Early", "Late"]],
  payoffs: [[[2, 4], [3, 1], [0, 8]], [[1, 3], [4, 2], [2, 2]]],
  omega: [-1, 0, 1, 2, 3, 4, 8],
  target: [1, 0],
};
const TOUCH = { viewport: PHONE, hasTouch: true };

function costWith(payoff) {
  const problem = structuredClone(cafes);
  problem.payoffs[0][0][1] = payoff;
  return solve(problem).cost;
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function swipe(page, locator, by) {
  const touch = await page.context().newCDPSession(page);
  const { x, y } = await middleOf(locator);
  for (const [type, share] of [["touchStart", 0], ["touchMove", 1 / 3], ["touchMove", 2 / 3], ["touchMove", 1], ["touchMove", 1], ["touchEnd"]]) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: share === undefined ? [] : [{ x: x + share * by.x, y: y + share * by.y }] });
  }
}

browserTest("a drag goes level by level with the answer following, and undoes as one step", async ({ page, visit, you }) => {
  await visit(linkTo(cafes));
  const shows = async (payoff) => assert.deepEqual([await you.entry("0,0,1").inputValue(), await you.cost()], [String(payoff), costWith(payoff)]);
  const { x, y } = await middleOf(you.entry("0,0,1"));
  const drag = async (stops) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (const [down, payoff] of stops) {
      await page.mouse.move(x, y + down, { steps: 3 });
      await shows(payoff);
    }
    await page.mouse.up();
  };
  await drag([[-20, 8], [-90, 8], [0, 4], [40, 2]]);
  await drag([[200, -1]]);
  await page.keyboard.press("Control+z");
  await shows(2);
  await you.entry("0,0,1").click();
  await page.keyboard.press("Shift+ArrowUp");
  await shows(3);
});

browserTest("a tap offers Ω's levels and then the keyboard, and a finger drags it sideways", TOUCH, async ({ page, visit, you }) => {
  await visit(linkTo(cafes));
  await you.button("The game").tap();
  await you.entry("0,0,1").tap();
  assert.deepEqual(await page.locator(".levels button").allTextContents(), ["−1", "0", "1", "2", "3", "4", "8"]);
  assert.deepEqual([await you.entry("0,0,1").getAttribute("inputmode"), await page.evaluate(smallTargets)], ["none", []]);
  await you.button("−1").tap();
  assert.deepEqual([await you.entry("0,0,1").inputValue(), await you.cost()], ["-1", costWith(-1)]);
  await you.button("Keyboard").tap();
  await page.keyboard.type("2");
  assert.deepEqual([await you.entry("0,0,1").getAttribute("inputmode"), await page.locator(".pad").count(), await you.cost()], [null, 0, costWith(2)]);

  await you.entry("1,0,0").tap();
  await you.entry("0,0,1").tap();
  await swipe(page, you.entry("0,0,1"), { x: 60, y: 0 });
  await eventually(async () => assert.equal(await you.entry("0,0,1").inputValue(), "8"));
});

browserTest("a swipe that starts on a payoff scrolls, and leaves the student's answer alone", TOUCH, async ({ page, visit }) => {
  await visit("#example=rig-the-game");
  const payoff = page.locator('[data-attempt="1,1"]');
  await swipe(page, payoff, { x: -60, y: 0 });
  for (const prepare of [() => {}, () => payoff.tap()]) {
    await page.evaluate(() => scrollTo(0, 0));
    await prepare();
    const before = await page.evaluate(() => scrollY);
    await swipe(page, payoff, { x: 0, y: -90 });
    await page.waitForFunction((top) => scrollY > top + 30, before);
    assert.equal(await payoff.inputValue(), "0");
  }
});

browserTest("the levels never cover their payoff, in any view", TOUCH, async ({ page, visit, you }) => {
  await visit("#example=volunteers-dilemma");
  for (const way of ["The game", "Analyse"]) {
    await you.press(way);
    const payoff = you.entry("2,1,1,1");
    // Just above the foot of the screen, where the levels are about to come.
    await payoff.evaluate((node) => scrollBy(0, node.getBoundingClientRect().bottom - innerHeight + 90));
    const { x, y } = await middleOf(payoff);
    await page.touchscreen.tap(x, y);
    await eventually(async () => assert.deepEqual(await page.evaluate(outOfView, ['[data-entry="2,1,1,1"]', ".levels button"]), [], way));
    assert.equal(await payoff.inputValue(), "0");
  }
});

browserTest("a hint comes into view, with nothing pinned over it", TOUCH, async ({ page, visit, you }) => {
  await visit("#example=hands-tied");
  for (let hint = 0; hint < 3; hint++) {
    await you.button("Hint").tap();
    assert.deepEqual(await page.evaluate(outOfView, [".hints li:first-child"]), []);
  }
});

browserTest("the levels leave an exercise's task, grid and verdict in view", TOUCH, async ({ page, visit }) => {
  for (const example of ["whatever-they-do", "one-or-many", "rig-the-game", "hands-tied"]) {
    await visit(`#example=${example}`);
    await page.locator("[data-attempt]").last().tap();
    await page.locator(".levels button").first().tap();
    assert.deepEqual(await page.evaluate(outOfView, ["[data-task]", ".games .cell", ".levels button", "[data-verdict]"]), [], example);
  }
});

browserTest("arrows turn as a payoff changes", async ({ page, visit, you }) => {
  await visit();
  const arrows = () => page.locator(".original .switch").evaluateAll((nodes) => nodes.map((node) => node.dataset.way ?? "tie").join(" "));
  assert.equal(await arrows(), "forward forward forward forward");
  await you.type("0,1,0", "2");
  await you.type("1,1,0", "1");
  assert.equal(await arrows(), "back forward forward tie");
});

browserTest("a game of many states draws its arrows too", async ({ page, visit }) => {
  await visit(linkTo(randomProblem(2, "markov", [6, 3, 3], { levels: 7 })));
  const arrow = await page.locator(".original .switch.down[data-way]").first().boundingBox();
  const cell = await page.locator(".original .cell").first().boundingBox();
  assert.ok(Math.abs(arrow.y - cell.y - cell.height) < arrow.height, "the arrow is just under its cell");
  // Its lower half reaches into the next row.
  const clip = { ...arrow, y: arrow.y + arrow.height / 2 + 1 };
  const without = await page.screenshot({ clip, style: ".switch { visibility: hidden }" });
  assert.ok(!without.equals(await page.screenshot({ clip })));
});

browserTest("sentences and cells light each other, by pointer and by focus", async ({ page, visit }) => {
  await visit(`${linkTo(cafes)}&tab=why`);
  const lit = () => page.locator("[data-profile][data-lit]").evaluateAll((cells) => cells.map((cell) => cell.dataset.profile).join(" "));
  await page.locator(".reasons li").first().hover();
  assert.equal(await lit(), "0,0 1,0 2,0");
  await page.mouse.move(0, 0);
  await page.locator(".reasons li").nth(2).focus();
  assert.equal(await lit(), "0,0 0,1");
  await page.locator('[data-profile="2,1"]').hover();
  assert.deepEqual((await page.locator(".reasons [data-lit]").allTextContents()).map((line) => line.split(",")[0]), ["If Bo plays Late", "If Ada plays Dear"]);
});

browserTest("the skip link comes first, and reaches the first payoff even on a phone", { viewport: PHONE }, async ({ page, visit }) => {
  await visit();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  assert.equal(await page.evaluate(() => document.activeElement.dataset.entry), "0,0,0");
});

browserTest("New makes a Cournot game, whose title is edited in place, and which Ω never crushes in silence", async ({ page, visit, you }) => {
  await visit();
  await you.fromMenu("New");
  await you.choose("Start from", "Cournot duopoly");
  await page.getByLabel("Quantities").fill("40");
  await you.press("Create");
  await you.sees("“Quantities” must be a whole number from 2 to 10.");
  await page.getByLabel("Quantities").fill("4");
  await page.keyboard.press("Enter");
  await you.sees("(q=6, q=6) is now dominant");
  const fitted = await you.cost();

  await you.choose("Presets for Ω", "0 to 5");
  await you.sees("The payoffs run from 40 to 100, but Ω squeezes them into 0 to 5.");
  await you.press("Fit Ω to the game");
  assert.deepEqual([await you.cost(), await page.locator(".warning").count()], [fitted, 0]);

  await you.fromMenu("Rename");
  await page.keyboard.type("Week 4\n");
  await you.choose("Examples", "Chicken");
  await you.reopen("Week 4");
  assert.equal(await you.cost(), fitted);
});

browserTest("an unwieldy number is rounded, and exact on request", async ({ page, visit, you }) => {
  await visit(linkTo({ kind: "zero-sum", payoffs: [["-1026/70", 0], [-16, 1]], omega: "-16..1", target: [0, 0] }));
  const cell = page.locator('[data-profile="0,0"] .payoff');
  assert.match(await cell.innerText(), /^≈.−14\.66\s*→[^]*−15/);
  assert.deepEqual([await you.cost(), await page.locator("[data-cost]").innerText()], ["12/35", "12/35"]);
  assert.equal(await you.entry("0,0").inputValue(), "-1026/70");
  await you.button("Exact values").last().click();
  assert.match(await cell.innerText(), /^−1026\/70\s*→/);
});

browserTest("at 200% zoom nothing is clipped or out of reach", { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 }, async ({ page, visit, you }) => {
  await visit(linkTo(cafes));
  await you.press("The game");
  await you.type("0,0,1", "0");
  await you.press("Changed game");
  await you.install("1,0");
  assert.deepEqual([await you.cost(), await page.evaluate(layoutFaults)], [costWith(0), []]);
});
