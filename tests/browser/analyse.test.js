// Analyse: its headline and its topics.
import assert from "node:assert/strict";
import { limitWork } from "../support/background.js";
import { PHONE, hasBadges, linkTo } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { outOfView } from "../support/layout.js";
import { randomProblem } from "../support/random.js";
import { browserTest } from "../support/suite.js";

const says = (you, sentence) => eventually(async () => assert.match(await you.headline(), sentence));

browserTest("the headline is true of the grid beside it, and nothing of Change is there", async ({ page, visit, you }) => {
  await visit(linkTo({ kind: "zero-sum", payoffs: [[50, 80], [90, 20]], target: [1, 0] }));
  await you.press("Analyse");
  await says(you, /^In the only equilibrium, Row plays R1 70% of the time, and Column plays C1 60% of the time\.$/);
  assert.equal(await page.locator("[data-cost], [data-profile], [data-concept], [data-changed], .omega").count(), 0);
  await you.type("0,0", "55");
  await says(you, /R1 ≈.73\.68% of/);
  await page.locator("[data-headline] button").first().click();
  assert.equal(await page.locator("[data-headline] button").first().evaluate((node) => getComputedStyle(node, "::after").content), '"14/19"');
  await you.press("Changed game");
  await says(you, /^One equilibrium: \(R2, C1\), in which every action is dominant\.$/);
  assert.deepEqual([await page.locator("[data-entry]").count(), await page.locator("[data-equilibrium]").getAttribute("data-cell")], [0, "2"]);
});

browserTest("equilibria are listed beside a grid that can still be edited, and another game keeps the view", async ({ page, visit, you }) => {
  await visit("#example=battle-of-the-sexes&tab=equilibria");
  for (const text of ["Exactly 3 equilibria.", "3/5 Opera + 2/5 Football"]) await you.sees(text);
  assert.deepEqual(await page.evaluate(outOfView, [".games .cell", ".panel", "[data-headline]", "[data-view]"]), []);
  await you.type("0,0,0", "");
  await says(you, /^Waiting for this to be put right: .* it is empty/);
  await you.type("0,0,0", "8");
  await you.sees("1/5 Opera + 4/5 Football");
  await you.go("More", "Maximin");
  await you.sees("8/5");
  await you.press("Efficiency");
  await hasBadges(page, ["✓", "", "", "✓"]);
  await you.press("Best responses");
  assert.equal(await page.locator(".panel svg").count(), 1);
  await hasBadges(page, ["", "", "", ""]);
  await you.choose("Examples", "Volunteer's dilemma (three players)");
  await says(you, /each player plays Volunteer ≈.42\.26% of the time\.$/);
  await you.sees("Others may exist");
  await you.press("Correlated");
  await you.sees("and none pays more in total");
});

for (const [screen, options] of [["mouse", {}], ["touch", { viewport: PHONE, hasTouch: true }]]) {
  browserTest(`by ${screen}, a point of the plane shows its distribution on the grid`, options, async ({ page, visit, you }) => {
    await visit("#example=correlated-chicken");
    await you.press("Analyse");
    await you.go("More", "Correlated");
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
    await you.press("Change");
    assert.equal(await page.locator("[data-badge]").count(), 0);
  });
}

browserTest("elimination names a dominating mix, and keeps weak dominance apart", async ({ page, visit, you }) => {
  await visit("#example=dominated-by-a-mix&tab=equilibria");
  await you.press("Dominance");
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
  await eventually(async () => assert.equal(await enumerations.count(), 1));
  await you.press("Cancel");
  await you.retitle("Week 3");
  await liftLimit();
  assert.deepEqual([await page.getByText("Cancelled.").count(), await enumerations.count()], [1, 0]);
  await you.press("Changed game");
  await you.sees("Exactly one equilibrium.");
});

browserTest("a game past 14×14 gets a partial list", async ({ visit, you }) => {
  await visit(`${linkTo(randomProblem(1, "general-sum", [15, 14]))}&tab=equilibria`);
  await you.sees("This is a partial list");
  await visit(`${linkTo(randomProblem(1, "zero-sum", [16, 22]))}&tab=equilibria`);
  await you.sees(/found by linear programming.*The game's value to Row is/);
});
