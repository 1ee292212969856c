// Playing rounds, in Practise.
import assert from "node:assert/strict";
import { limitWork } from "../support/background.js";
import { PHONE, hasBadges, servePage, user } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { outOfView } from "../support/layout.js";
import { randomProblem } from "../support/random.js";
import { browserTest, site } from "../support/suite.js";

const focused = (page) => page.evaluate(() => document.activeElement.dataset.key);

browserTest("a student plays the original game and then the changed one, and the score survives another view and a new title", { viewport: PHONE, hasTouch: true }, async ({ page, visit, you }) => {
  const scores = () => page.locator(".rounds tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)));
  const playTen = async (action) => {
    for (let round = 0; round < 10; round++) await you.button(action).tap();
  };
  await visit();
  await you.go("Practise", "Play");
  await eventually(async () => assert.deepEqual(await page.evaluate(outOfView, [".games .cell", ".moves button", ".last-round"]), []));
  await playTen("Cooperate");
  await you.sees("Column played Defect and got 5. Defect would have paid you 1.");
  await you.press("Play the changed game");
  await playTen("Cooperate");
  await you.sees("Yours was a best response.");
  const [before, after] = await scores();
  // Only the opponent's first move is by chance.
  assert.ok(["0,50,0 of 10", "3,48,1 of 10"].includes(String(before)) && ["30,30,10 of 10", "29,29,9 of 10"].includes(String(after)), `${before}; ${after}`);
  await you.sees(/^Column won the original game, .* Nobody won the changed game: .* \(Cooperate, Cooperate\) came up in (9|10) of the 10 rounds/);
  assert.deepEqual(await page.evaluate(outOfView, [".ending", ".rounds > button"]), []);
  await you.go("Change", "Practise");
  await you.retitle("Week 3");
  await you.sees("All 10 rounds played");
  assert.deepEqual(await scores(), [before, after]);
  await you.press("Play again");
  await you.sees("Round 1 of 10");
});

browserTest("two people choose by keys wherever the focus is, and nothing shows the first one's choice", async ({ page, visit, you }) => {
  await visit("#example=prisoners-dilemma&tab=play");
  await you.press("Two people");
  const afterChoosing = async (key) => {
    await page.keyboard.press(key);
    await you.sees("Row has chosen.");
    return page.locator(".content").innerHTML();
  };
  await you.go("Change", "Practise");
  const defected = await afterChoosing("s");
  await page.keyboard.press("j");
  await you.sees("Row played Defect and got 5. Column played Cooperate and got 0.");
  await hasBadges(page, ["", "", "1×", ""]);
  for (const company of ["Watch learners", "Two people", "One person", "Two people"]) await you.press(company);
  await hasBadges(page, ["", "", "1×", ""]);
  await page.reload();
  await you.press("Two people");
  assert.equal(await afterChoosing("a"), defected);

  await page.keyboard.press("k");
  await page.getByRole("group", { name: "Row" }).getByRole("button", { name: "Defect" }).press("Enter");
  assert.equal(await focused(page), "1 plays 0");
  await you.type("0,0,0", "");
  await page.keyboard.type("3a");
  assert.equal(await you.entry("0,0,0").inputValue(), "3a");
});

browserTest("two elements play apart, and one can be removed in the midst of its work", async ({ page, using }) => {
  const liftLimit = await limitWork(page);
  const slow = JSON.stringify(randomProblem(1, "general-sum", [5, 5]));
  const html = `<script src="${site.url}embed.js"></script><game-changer tab="play"></game-changer><game-changer tab="play"></game-changer>
    <game-changer tab="equilibria"><script type="application/json">${slow}</script></game-changer>`;
  await page.goto(using(await servePage(html)).url);
  const [first, second, third] = [0, 1, 2].map((index) => page.locator("game-changer").nth(index));
  await third.getByRole("progressbar", { name: "Working it out…" }).first().waitFor();
  await third.evaluate((element) => element.remove());
  await liftLimit();
  await user(first).press("Defect");
  await user(first).sees("Round 2 of 10");
  await user(second).sees("Round 1 of 10");
});
