import assert from "node:assert/strict";
import { countSlices, limitWork } from "../support/background.js";
import { PHONE, linkTo } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { outOfView } from "../support/layout.js";
import { dilemma, solve } from "../support/package.js";
import { randomProblem } from "../support/random.js";
import { browserTest } from "../support/suite.js";

browserTest("the steps go both ways, try other levels and page through ties", async ({ page, visit, you }) => {
  await visit("#example=rock-paper-scissors&tab=steps");
  await you.choose("Presets for Ω", "−10 to 10");
  assert.equal(await you.changed(), 0);
  await you.press("Next");
  await you.press("Next");
  await you.sees("and no level costs less");
  await page.getByLabel("Try another level").fill("15");
  await you.sees("With its payoff at 6, that costs 20, but it can be done for 4.");
  assert.equal(await page.locator('[data-profile="0,0"][data-state="in focus"] .number').innerText(), "6");
  await you.press("Back");
  await you.sees("Every payoff is in Ω already");
  await you.choose("Examples", "Two cheapest answers (from the paper)");
  const numbers = async () => (await you.press("Next equally cheap answer"), (await page.locator(".changed .number").allTextContents()).join(" "));
  assert.deepEqual([await numbers(), await numbers()], ["0 2 −1 0", "1 2 0 0"]);
});

browserTest("a fixed game's locks and direction stay, and their prices show", async ({ page, visit, you }) => {
  await visit("#example=locked-payoffs&fixed=game&tab=designer");
  await you.sees("as long as 1 payoff is locked");
  assert.equal(await page.getByRole("button", { name: /^(Lock|Unlock) / }).count(), 0);
  assert.equal(await page.getByRole("button", { name: /^Carrots only/ }).isDisabled(), true);
  await page.locator('[data-concept="strict-nash"]').click();
  assert.deepEqual([await you.cost(), await page.locator("[data-locked]").count()], ["6", 1]);
});

browserTest("the designer sees four prices, locks payoffs and is shown a conflict", async ({ page, visit, you }) => {
  await visit("#tab=designer");
  await eventually(async () => assert.deepEqual(await page.locator(".quote").allTextContents(), ["6", "8", "8", "10", "10", "needs a wider Ω", "needs a wider Ω"]));
  await page.locator('[data-concept="strict-nash"]').click();
  assert.deepEqual([await you.cost(), await page.locator("[data-profile][data-equilibrium]").getAttribute("data-profile")], ["6", "1,1"]);
  await page.locator('[data-concept="iterated-dominance"]').click();
  await you.press("Lock Row's payoff at (Cooperate, Cooperate)");
  assert.equal(await you.cost(), solve({ ...dilemma, concept: "iterated-dominance", locked: [[0, 0, 0]] }).cost);
  assert.match(await page.locator(".summary").innerText(), /survives iterated dominance\. Rules in force: 1 payoff is locked\.$/);
  await you.press("Lock Row's payoff at (Defect, Cooperate)");
  await you.sees("This can't be done.");
  assert.deepEqual(await page.locator("[data-entry][aria-invalid]").evaluateAll((inputs) => inputs.map((input) => input.dataset.entry)), ["0,0,0", "0,1,0"]);
  await you.press("Drop the rules");
  await you.press("Why it works");
  await you.press("Next");
  await you.sees("drops Defect");
});

browserTest("the padlocks are in view with the words that speak of them: on a phone, and beside Q-values", { viewport: PHONE, hasTouch: true, reducedMotion: "reduce" }, async ({ page, visit, you }) => {
  for (const example of ["prisoners-dilemma", "inspection-game"]) {
    await visit(`#example=${example}`);
    await you.press("Locks and rules");
    await eventually(async () => assert.deepEqual(await page.evaluate(outOfView, [".lock", ".panel > :first-child .subhead"]), [], example));
  }
  await visit("#example=patrol");
  await you.choose("Show rewards or Q-values", "Q-values");
  await you.go("Locks and rules", "Lock Patrol's reward at (Road, Road) in Quiet");
  await you.sees("1 payoff is locked");
});

browserTest("a Markov game is edited, normalised and checked with HiGHS", async ({ page, visit, you }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await visit("#example=fix-it-elsewhere");
  assert.deepEqual([await you.cost(), await page.locator('[data-profile="1,0,0"] [data-changed]').count()], ["1", 1]);
  await you.choose("Show rewards or Q-values", "Q-values");
  assert.match(await page.locator('[data-profile="0,1,0"]').innerText(), /18/);
  await you.press("Transitions");
  await page.getByLabel("Probability of Away after (Stay, Wait) in Home").fill("1");
  await you.sees("After (Stay, Wait) in Home: the probabilities sum to 2, not 1.");
  await you.press("Scale them to sum to 1");
  await you.install("0,1,1");
  await you.sees("Playing (Leave, Pay) in Home and (Stay, Wait) in Away");
  await you.press("Why it works");
  assert.ok(!requests.some((url) => url.includes("highs")));
  await you.press("Check with an integer-program solver");
  await you.sees(`HiGHS: cost ${await you.cost()},`);
  await you.sees(`Game Changer: cost ${await you.cost()},`);
});

browserTest("HiGHS's cost is checked, however far apart the levels lie", async ({ visit, you }) => {
  for (const highest of [1e7, 1e15]) {
    await visit(`${linkTo({ ...dilemma, omega: [0, 1, 3, 5, highest] })}&tab=why`);
    await you.press("Check with an integer-program solver");
    await you.sees(/HiGHS: cost 12, in .* Its game passes our exact check/);
  }
});

/** Far more work than the first paint allows, and still quick to prove. */
const SEARCHED = linkTo(randomProblem(1, "markov", [9, 3, 3], { levels: 7 }));

browserTest("stopping HiGHS leaves nothing running", async ({ page, visit, you }) => {
  const [liftLimit, slices] = [await limitWork(page), await countSlices(page)];
  await page.route("**/highs.*.wasm", () => {});
  await visit(`${SEARCHED}&tab=why`);
  await you.press("Stop");
  await you.press("Check with an integer-program solver");
  await eventually(() => assert.equal(page.workers().length, 1));
  await you.press("Stop HiGHS");
  await you.sees(/Game Changer: .* not proven cheapest/);
  const atStop = await slices();
  await liftLimit();
  await eventually(() => assert.equal(page.workers().length, 0));
  assert.equal(await slices(), atStop);
});

browserTest("a search shows its bounds and can be stopped, and a new title keeps its proof", async ({ page, visit, you }) => {
  const liftLimit = await limitWork(page);
  await visit(SEARCHED);
  await you.sees(/best so far; it can't cost less than [1-9]/);
  await you.press("Stop");
  await you.sees("best found, not proven cheapest");
  await liftLimit();
  await you.retitle("Week 3");
  await you.sees("Cost (L1)");
  await you.fromMenu("Rename");
  const isSearchingAfterAKey = await page.getByRole("textbox", { name: "Title" }).evaluate((box) => {
    box.value = "Week 4";
    box.dispatchEvent(new Event("input", { bubbles: true }));
    return document.querySelector(".status").ariaBusy;
  });
  assert.equal(isSearchingAfterAKey, "false");
});
