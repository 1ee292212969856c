// Choosing, typing and dragging a mix, and the goals beside uniqueness.
import assert from "node:assert/strict";
import { PHONE, linkTo } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { solve } from "../support/package.js";
import { browserTest } from "../support/suite.js";

const audit = { kind: "general-sum", payoffs: [[[3, 3], [0, 5]], [[1, 3], [4, 0]]], omega: "0..5" };
const HALVES = ["1/2", "1/2"];
/** The column player's, and then the row player's. */
const chances = (page) => page.locator("[data-chance]").evaluateAll((inputs) => inputs.map((input) => input.value).join(" "));

/** The point that lies these shares of the way across and up the frame of a pad. */
async function inPad(page, index, across, up) {
  const { x, y, width, height } = await page.locator(".surface .scale").nth(index).evaluate((frame) => frame.getBoundingClientRect().toJSON());
  return [x + across * width, y + (1 - up) * height];
}

browserTest("a mix is dragged in the square, snaps to Ω and undoes in one step", async ({ page, visit, you }) => {
  await visit(linkTo({ ...audit, target: [0, 0] }));
  await you.press("Install a mix…");
  assert.equal(await chances(page), "1/2 1/2 1/2 1/2");
  await page.mouse.move(...(await inPad(page, 0, 0.5, 0.5)));
  await page.mouse.down();
  await page.mouse.move(...(await inPad(page, 0, 0.97, 0.34)), { steps: 6 });
  await page.mouse.up();
  assert.equal(await chances(page), "1/3 2/3 5/6 1/6");
  assert.equal(await you.cost(), solve({ ...audit, mix: [["5/6", "1/6"], ["1/3", "2/3"]] }).cost);

  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowUp");
  assert.equal(await chances(page), "3/8 5/8 4/5 1/5");
  for (let step = 0; step < 3; step++) await you.press("Undo");
  assert.equal(await chances(page), "1/2 1/2 1/2 1/2");

  await you.press("Original game");
  await you.type("1,0,0", "2");
  await you.press("Drag the mix");
  await you.press("Install one cell");
  assert.equal(await you.payoffs(), "3 2 3 3 0 4 5 0");
  await you.sees("is now dominant");
});

browserTest("three actions are dragged in a triangle, and the other player matches an edge", async ({ page, visit, you }) => {
  await visit("#example=rock-paper-scissors-mixed&tab=why");
  await eventually(async () => {
    await page.mouse.click(...(await inPad(page, 0, 0.5, 0.5)));
    assert.equal(await chances(page), "1/4 1/2 1/4 1/2 1/4 1/4");
  });
  await page.mouse.click(...(await inPad(page, 0, 0.5, 0)));
  assert.equal(await chances(page), "1/2 1/2 0 0 1/2 1/2");
  await you.sees("which is worse");
});

browserTest("a mix that can't be had says why, and the way out is a click away", async ({ page, visit, you }) => {
  await visit("#example=rock-paper-scissors-mixed");
  const type = async (player, texts) => {
    for (const [action, text] of texts.entries()) await page.locator(`[data-chance="${player},${action}"]`).fill(text);
  };
  await type(0, ["0.33", "0.33", "0.33"]);
  await you.sees("Row's mix: the probabilities sum to 0.99, not 1.");
  assert.equal(await page.locator('[data-chance][aria-invalid="true"]').count(), 3);
  await you.press("Scale them to sum to 1");
  assert.equal(await chances(page), "1/4 1/2 1/4 1/3 1/3 1/3");
  await type(0, ["0.5", "0.5", "0"]);
  await you.sees("Row plays 2 actions and Column plays 3.");
  await type(0, ["0.26", "0.5", "0.24"]);
  await you.press("(1/4, 1/2, 1/4) and (1/4, 1/2, 1/4)");
  assert.equal(await you.cost(), "2");
});

browserTest("a mix goes through a link and a reload, and three players' is an equilibrium", async ({ page, visit, you }) => {
  await visit("#example=volunteers-dilemma");
  await you.press("Install a mix…");
  await page.locator('[data-chance="2,0"]').fill("1/4");
  await you.sees("In an equilibrium,");
  const [typed, cost] = [await chances(page), await you.cost()];
  await page.reload();
  assert.deepEqual([await you.cost(), await chances(page)], [cost, typed]);
  await you.press("Share");
  await page.goto(await you.shared("Link"));
  assert.deepEqual([await you.cost(), await chances(page)], [cost, typed]);
});

browserTest("on a phone a tap moves the equilibrium", { viewport: PHONE, hasTouch: true }, async ({ page, visit, you }) => {
  await visit(linkTo({ ...audit, mix: [HALVES, HALVES] }));
  await you.button("Drag").tap();
  await page.touchscreen.tap(...(await inPad(page, 0, 0.02, 0.98)));
  await you.sees("Row now plays R1 1/6 of the time and Column plays C1 5/6 of the time");
});

browserTest("each goal is offered once, elimination among them", async ({ page, visit, you }) => {
  await visit("#example=only-equilibrium&tab=designer");
  await page.locator('[data-concept="iterated-dominance"]').click();
  assert.deepEqual([await you.cost(), await page.locator("[data-concept] .quote").allTextContents(), await page.locator(".offer").count()], ["4", ["1", "2", "4", "12"], 4 + 3]);
});
