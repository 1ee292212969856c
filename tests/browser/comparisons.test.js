// The Equilibria and Play tabs.
import assert from "node:assert/strict";
import { limitWork } from "../support/background.js";
import { PHONE, linkTo, servePage, user } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { outOfView } from "../support/layout.js";
import { randomProblem } from "../support/random.js";
import { browserTest, site } from "../support/suite.js";

/** What is written on the corner of each cell of the grid on show, row by row. */
const hasBadges = (scope, expected) =>
  eventually(async () => assert.deepEqual(await scope.locator(".games .cell:visible").evaluateAll((cells) => cells.map((cell) => cell.dataset.badge ?? "")), expected));
const focused = (page) => page.evaluate(() => document.activeElement.dataset.key);

browserTest("equilibria are listed before and after, beside a grid that can still be edited", async ({ page, visit, you }) => {
  await visit("#example=battle-of-the-sexes&tab=equilibria");
  for (const text of ["Exactly 3 equilibria.", "3/5 Opera + 2/5 Football", "Exactly one equilibrium."]) await you.sees(text);
  assert.deepEqual(await page.evaluate(outOfView, [".games .cell", ".panel", "[data-cost]", "[role=tab]"]), []);
  await you.type("0,0,0", "");
  await you.sees("This fills in once the game can be read.");
  await you.type("0,0,0", "8");
  await you.sees("1/5 Opera + 4/5 Football");
  await you.press("Maximin");
  await you.sees("8/5");
  await you.press("Pareto");
  await hasBadges(page, ["✓", "", "", "✓"]);
  await you.press("Responses");
  assert.equal(await page.locator(".panel figure svg").count(), 2);
  await hasBadges(page, ["", "", "", ""]);
  await you.choose("Examples", "Volunteer's dilemma (three players)");
  await you.sees("3 pure equilibria. Mixed equilibria are listed only for two players");
  await you.press("Correlated");
  await you.sees("and none pays more in total");
});

for (const [screen, options] of [["mouse", {}], ["touch", { viewport: PHONE, hasTouch: true }]]) {
  browserTest(`by ${screen}, a point of the plane shows its distribution on the grid`, options, async ({ page, visit, you }) => {
    await visit("#example=correlated-chicken");
    await you.tab("Equilibria");
    await (options.hasTouch ? you.choose("What to show", "Correlated") : you.press("Correlated"));
    await you.sees("pays 21/4, 21/4");
    await hasBadges(page, ["1/2", "1/4", "1/4", ""]);
    const plane = page.locator(".plane").first();
    await plane.scrollIntoViewIfNeeded();
    // The first that is drawn is the worst correlated equilibrium.
    const { x, y } = await eventually(async () => (await plane.locator(".corner").first().boundingBox()) ?? assert.fail());
    const corner = await plane.boundingBox();
    await plane[options.hasTouch ? "tap" : "click"]({ position: { x: x - corner.x, y: y - corner.y } });
    await you.sees("pays 18/5, 18/5");
    await hasBadges(page, ["", "2/5", "2/5", "1/5"]);
    await you.button("Next point").press("Enter");
    await you.sees("but is no equilibrium");
    await you.press("Changed game");
    await you.sees("Every correlated equilibrium pays just that.");
    await hasBadges(page, ["1", "", "", ""]);
    await you.tab("Why it works");
    assert.equal(await page.locator("[data-badge]").count(), 0);
  });
}

browserTest("elimination names a dominating mix, and keeps weak dominance apart", async ({ page, visit, you }) => {
  await visit("#example=dominated-by-a-mix&tab=equilibria");
  await you.press("Elimination");
  await you.press("Next");
  await you.sees(/drops Middle: the mix 1\/2\sTop \+ 1\/2\sBottom/);
  assert.equal(await page.locator('.original [data-state="just removed"]').count(), 2);
  await you.choose("Examples", "Two cheapest answers (from the paper)");
  await you.sees("nothing can be removed");
  await you.choose("Kind of dominance", "by weak dominance too");
  await you.press("Next");
  await you.sees("This is weak dominance");
});

browserTest("the slider moves each action's expected payoff, and stops on the point of indifference", async ({ page, visit, you }) => {
  await visit("#example=correlated-chicken&tab=equilibria");
  await you.press("Mixing");
  const payoffs = () => page.locator(".expected li").allInnerTexts();
  const slider = page.getByRole("slider", { name: "p = P(Column plays Swerve)" });
  await slider.fill("66");
  assert.deepEqual(await payoffs(), ["Swerve pays 4.64: best", "Straight pays 4.62"]);
  await slider.press("ArrowRight");
  assert.deepEqual(await payoffs(), ["Swerve pays 14/3: best", "Straight pays 14/3: best"]);
  await slider.press("End");
  await hasBadges(page, ["", "", "p", "1 − p"]);
  await page.getByRole("button", { name: /Go to p/ }).click();
  assert.equal(await slider.getAttribute("aria-valuetext"), "2/3");
  await you.type("0,0,1", "3");
  await you.sees("Swerve pays 5: best");
  await you.press("Changed game");
  await you.sees("Swerve is a best response whatever p is.");
});

browserTest("an enumeration can be typed over and cancelled, and a new title doesn't start it again", async ({ page, visit, you }) => {
  const liftLimit = await limitWork(page);
  const enumerations = page.getByRole("progressbar", { name: "Working it out…" });
  await visit(`${linkTo(randomProblem(1, "general-sum", [5, 5]))}&tab=equilibria`);
  await you.type("0,0,0", "1/3");
  await eventually(async () => assert.equal(await enumerations.count(), 2));
  await you.button("Cancel").first().click();
  await you.retitle("Week 3");
  await liftLimit();
  await you.sees("Exactly one equilibrium.");
  assert.deepEqual([await page.getByText("Cancelled.").count(), await enumerations.count()], [1, 0]);
});

browserTest("a game past 14×14 gets a partial list", async ({ visit, you }) => {
  await visit(`${linkTo(randomProblem(1, "general-sum", [15, 14]))}&tab=equilibria`);
  await you.sees("This is a partial list");
  await visit(`${linkTo(randomProblem(1, "zero-sum", [16, 22]))}&tab=equilibria`);
  await you.sees(/found by linear programming.*The game's value to Row is/);
});

browserTest("a student plays the original game and then the changed one, and the score survives another tab and a new title", { viewport: PHONE, hasTouch: true }, async ({ page, visit, you }) => {
  const scores = () => page.locator(".rounds tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)));
  const playTen = async (action) => {
    for (let round = 0; round < 10; round++) await you.button(action).tap();
  };
  await visit();
  await you.tab("Play");
  await eventually(async () => assert.deepEqual(await page.evaluate(outOfView, [".games .cell", ".moves button", ".last-round"]), []));
  await playTen("Cooperate");
  await you.sees("Column played Defect and got 5. Defect would have paid you 1.");
  await you.press("Play the changed game");
  await playTen("Cooperate");
  await you.sees("Yours was a best response.");
  const [before, after] = await scores();
  // Only the opponent's first move is by chance.
  assert.ok(["0,50,0 of 10", "3,48,1 of 10"].includes(String(before)) && ["30,30,10 of 10", "29,29,9 of 10"].includes(String(after)), `${before}; ${after}`);
  await you.tab("Why it works");
  await you.tab("Play");
  await you.press("More");
  await you.retitle("Week 3");
  await you.sees("All 10 rounds played");
  assert.deepEqual(await scores(), [before, after]);
  await you.press("Play again");
  await you.sees("Round 1 of 10");
});

browserTest("two people choose by keys, and nothing shows the first one's choice", async ({ page, visit, you }) => {
  await visit("#example=prisoners-dilemma&tab=play");
  await you.press("Two people");
  const afterChoosing = async (key) => {
    await page.keyboard.press(key);
    await you.sees("Row has chosen.");
    return page.locator(".content").innerHTML();
  };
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
