// Letters in payoffs, and the what-ifs in Locks and rules.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PHONE, PROJECTOR, linkTo, user } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { layoutFaults, smallTargets } from "../support/layout.js";
import { solve } from "../support/package.js";
import { browserTest } from "../support/suite.js";

const ENTRY = JSON.parse(readFileSync(new URL("../fixtures/letters-v3.json", import.meta.url), "utf8"));
const costAt = (k) => solve({ ...ENTRY, letters: { ...ENTRY.letters, k: { value: k } } }).cost;

const letter = (page, name) => page.locator(`[data-letter="${name}"]`);
const slider = (page, name) => page.getByRole("slider", { name: `Slider for ${name}` });
const all = (page, hook) => page.locator(`[${hook}]`).evaluateAll((nodes, name) => nodes.map((node) => node.getAttribute(name)), hook);
const paste = (page, text) =>
  page.evaluate((plain) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", plain);
    (document.querySelector("input:focus") ?? document.querySelector(".frame")).dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

browserTest("typing a letter brings its slider, and a word or a division by zero names the cell", async ({ page, visit, you }) => {
  await visit("#example=prisoners-dilemma");
  assert.equal(await page.getByRole("slider").count(), 0);
  await you.entry("0,1,0").click();
  await page.keyboard.type("fine");
  await you.sees("Row's payoff at (Defect, Cooperate): “fine” is not a number");
  assert.deepEqual(await all(page, "data-letter"), []);
  await you.entry("0,1,0").fill("");
  await page.keyboard.type("6/(3 - f)");
  assert.deepEqual([await all(page, "data-letter"), await you.cost()], [["f"], "8"]);
  await you.sees("Thresholds aren't shown");
  await letter(page, "f").fill("3");
  await you.sees("“6/(3 - f)” divides by zero. Here f = 3.");
  await page.reload();
  assert.deepEqual([await you.entry("0,1,0").inputValue(), await letter(page, "f").inputValue()], ["6/(3 - f)", "3"]);
  await letter(page, "f").fill("3/2");
  assert.equal(await page.locator('.original [data-cell="2"] .number').first().getAttribute("data-shown"), "4");
  await you.sees("6/(3 − f), 0");
  await you.type("0,0,0", "2 -");
  assert.equal(await page.locator('.original [data-cell="2"] .number').first().getAttribute("data-shown"), "4");
});

browserTest("the answer follows the mouse and the keyboard, and a drag undoes as one step", async ({ page, visit, you }) => {
  await visit(linkTo(ENTRY));
  const follows = async () => {
    const value = await letter(page, "k").inputValue();
    assert.equal(await you.cost(), costAt(value));
    return Number(value);
  };
  const { x, y, width, height } = await slider(page, "k").boundingBox();
  await page.mouse.move(x + width / 6, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y, { steps: 5 });
  assert.equal(await follows(), 6);
  await page.mouse.move(x + width + 50, y, { steps: 5 });
  await page.mouse.up();
  assert.equal(await follows(), 12);
  await page.keyboard.press("Control+z");
  assert.equal(await follows(), 2);
  await page.keyboard.press("ArrowRight");
  assert.equal(await follows(), 2.1);
  await page.getByLabel("The highest k").fill("7/3");
  await slider(page, "k").press("End");
  assert.equal(await letter(page, "k").inputValue(), "7/3");
  await letter(page, "k").fill("20");
  assert.equal(await page.getByLabel("The highest k").inputValue(), "20");
});

browserTest("a threshold sets its letter, and the band follows the focus and hides with the marks", async ({ page, visit, you }) => {
  await visit("#example=pollution-fine&view=analyse");
  assert.deepEqual(await all(page, "data-threshold"), ["2", "3"]);
  await page.locator('[data-threshold="3"]').click();
  assert.equal(await letter(page, "f").inputValue(), "3");
  await you.sees("At f = 3 exactly");
  await letter(page, "f").fill("4");
  assert.equal(await you.headline(), "One equilibrium: (Abate, Abate), in which every action is dominant.");
  await visit(`${linkTo(ENTRY)}&view=analyse`);
  await letter(page, "δ").focus();
  assert.deepEqual(await all(page, "data-threshold"), ["3"]);
  await page.locator('[data-threshold="3"]').click();
  assert.equal(await letter(page, "δ").inputValue(), "3");
  await visit("#example=pollution-fine&show=bare");
  assert.deepEqual([await all(page, "data-threshold"), await page.locator(".standing").innerText()], [[], ""]);
});

browserTest("on a phone a finger moves the slider under the changed game", { viewport: PHONE, hasTouch: true }, async ({ page, visit, you }) => {
  await visit(`${linkTo(ENTRY)}&fixed=game`);
  await slider(page, "k").tap();
  assert.deepEqual([await letter(page, "k").inputValue(), await you.cost()], ["6", costAt(6)]);
  assert.equal(await page.getByLabel("The highest k").isEditable(), false);
  assert.deepEqual([await page.evaluate(layoutFaults), await page.evaluate(smallTargets)], [[], []]);
});

for (const viewport of [PROJECTOR, PHONE]) {
  browserTest(`close thresholds don't cover each other or the ends, at ${viewport.width} wide`, { viewport }, async ({ page, visit }) => {
    // One player, whose best action moves on by one at each of `count` values.
    for (const [count, to] of [[3, 1000], [3, 3], [6, 1000], [12, 12], [3, 2]]) {
      const payoffs = [Array.from({ length: count + 1 }, (_, action) => `${action}x - ${(action * (action + 1)) / 2}`)];
      await visit(`${linkTo({ kind: "general-sum", payoffs, letters: { x: { value: 1, to } } })}&view=analyse`);
      assert.deepEqual(await all(page, "data-threshold"), Array.from({ length: count }, (_, index) => String(index + 1)));
      const boxes = await page.locator("[data-threshold], [data-end]").evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));
      const overlaps = (one, other) => one !== other && one.left < other.right - 1 && other.left < one.right - 1 && one.top < other.bottom - 1 && other.top < one.bottom - 1;
      assert.deepEqual(boxes.filter((box) => box.right > viewport.width || boxes.some((other) => overlaps(box, other))), [], `${count} up to ${to}`);
    }
  });
}

browserTest("a pasted table opens with guesses, and its letters travel in a link and in LaTeX", async ({ page, context, visit, you }) => {
  await visit("#example=chicken");
  await paste(page, "\tGive\tKeep\nGive\tb - c, b - c\t-c, b\nKeep\tb, -c\t0, 0");
  await you.sees("starting guesses: b = 1, c = 2.");
  await letter(page, "b").fill("7/2");
  await you.entry("0,1,1").click();
  await paste(page, "d, d\t1, 1");
  await you.sees("starting guesses: d = 1.");
  await you.fromMenu("Export");
  await you.choose("Format", "LaTeX");
  assert.match(await you.shared("LaTeX"), /\{1\.5\}/);
  await page.getByLabel("With letters").check();
  assert.match(await you.shared("LaTeX"), /\{b - c\}/);
  await you.go("Close", "Share");
  const other = await context.newPage();
  await other.goto(await you.shared("Link"));
  assert.deepEqual([await letter(other, "b").inputValue(), await user(other).payoffs()], ["7/2", await you.payoffs()]);
});

browserTest("Locks and rules prices each padlock and each finer step, and follows a lock", async ({ page, visit, you }) => {
  await visit("#example=prisoners-dilemma");
  assert.deepEqual(await all(page, "data-if-locked"), []);
  await you.press("Locks and rules");
  await you.sees("Any one of 4 locks makes the change impossible in this Ω. The other 4 change nothing.");
  assert.deepEqual(await all(page, "data-if-locked"), ["10", "10", "impossible", "impossible", "impossible", "impossible", "10", "10"]);
  await you.sees("comes ever closer to 6 but never reaches it");
  assert.deepEqual(await page.locator(".step-costs dd").allTextContents(), ["10", "8", "6.4", "just over 6"]);
  await you.press("Lock Row's payoff at (Defect, Cooperate)");
  await you.sees("The change is impossible already.");
  await eventually(async () => assert.deepEqual(new Set(await all(page, "data-if-locked")), new Set(["impossible"])));
});

browserTest("what a lock would do follows a new name, and is said of a fixed game too", async ({ page, visit, you }) => {
  const game = { kind: "zero-sum", payoffs: [[1], [1]], omega: "0..1", target: [0, 0] };
  await visit(linkTo(game));
  await you.press("Locks and rules");
  await you.sees(/^Locking Row's payoff/);
  await page.getByLabel("Name of player 1", { exact: true }).fill("Ada");
  await you.sees(/^Locking Ada's payoff at .* makes the change impossible in this Ω/);
  await visit(`${linkTo({ ...game, locked: [[0, 0]] })}&fixed=game`);
  await you.press("Locks and rules");
  await you.sees(/^Locking Row's payoff at .* makes the change impossible in this Ω/);
  await you.sees(/^Row's payoff at .* is locked/);
  assert.deepEqual(await all(page, "data-lock"), []);
});
