// Games that are too large to draw or to price all at once.
import assert from "node:assert/strict";
import { countSlices } from "../support/background.js";
import { linkTo, servePage } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { solve } from "../support/package.js";
import { randomProblem } from "../support/random.js";
import { browserTest, site } from "../support/suite.js";

const game = (size) => ({ ...randomProblem(1, "general-sum", [size, size], { places: 0 }), omega: "-10..10" });

browserTest("a large grid fills in, in every view, and its last cell works like its first", async ({ page, visit, you }) => {
  const problem = game(16);
  const isWhole = () => eventually(async () => assert.equal(await you.payoffs(), problem.payoffs[0].flatMap((row, i) => row.flatMap((payoff, j) => [payoff, problem.payoffs[1][i][j]])).join(" ")));
  await visit(linkTo(problem));
  // Another view comes while the first is still filling in.
  await you.press("Analyse");
  await isWhole();
  await you.press("Change");
  await you.install("15,15");
  problem.payoffs[1][15][15] = -7;
  await you.type("1,15,15", "-7");
  assert.equal(await you.cost(), String(solve({ ...problem, target: [15, 15] }).cost));
  await isWhole();
  assert.match(await you.entry("1,15,15").getAttribute("aria-label"), /R16, C16/);
  await page.keyboard.press("ArrowUp");
  assert.equal(await page.locator(":focus").getAttribute("data-entry"), "1,14,15");
});

browserTest("a large game's other goals are priced further on request", async ({ page, visit, you }) => {
  await visit(linkTo(game(9)));
  const price = async () => Number.parseFloat(await page.locator("[data-concept=iterated-dominance] .quote").innerText());
  await eventually(async () => assert.ok((await price()) > 0));
  await you.press("Present");
  await you.press("Price further");
  await you.button("Price further").waitFor({ state: "hidden" });
  await eventually(async () => assert.equal(await price(), Number(solve({ ...game(9), concept: "iterated-dominance" }, { workLimit: 2_000_000 }).cost)));
});

browserTest("an embed works only while it is in view", async ({ page, using }) => {
  const slices = await countSlices(page);
  const problem = randomProblem(1, "markov", [10, 3, 3], { levels: 7 });
  const embed = `<game-changer><script type="application/json">${JSON.stringify(problem)}</script></game-changer>`;
  await page.goto(using(await servePage(`<script src="${site.url}embed.js"></script><div style="height: 3000px"></div>${embed}`)).url);
  const status = page.locator(".status");
  await status.waitFor();
  await page.waitForTimeout(1000);
  assert.deepEqual([await slices(), await status.getAttribute("aria-busy")], [0, "true"]);
  await status.scrollIntoViewIfNeeded();
  await eventually(async () => assert.equal(await status.getAttribute("aria-busy"), "false"));
  assert.equal(await page.locator("[data-cost]").getAttribute("data-cost"), String(solve(problem).cost));
});
