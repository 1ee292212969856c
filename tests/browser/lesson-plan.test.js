// docs/lesson-plan.md, step by step.
import assert from "node:assert/strict";
import { PHONE, user } from "../support/browser.js";
import { browserTest, scanned } from "../support/suite.js";

browserTest("every step of the lesson works, and no answer shows before its question", async ({ page, context, visit, you }) => {
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const withholds = async (text) => assert.equal(await page.getByText(text).filter({ visible: true }).count(), 0, String(text));
  await visit();
  await you.press("Present");
  await keys("h");

  await withholds("Equilibrium");
  await keys("h");
  await you.sees("Equilibrium");
  await withholds(/\b10\b/);
  await keys("h");
  await you.sees("2 + 3 + 3 + 2");

  const { x, y } = await you.entry("0,1,0").boundingBox();
  await page.mouse.move(x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 10, y + 32, { steps: 2 });
  await page.mouse.up();
  assert.equal(await you.cost(), "9");
  await keys("u");

  await page.locator('[data-concept="strict-nash"]').click();
  assert.deepEqual([await you.cost(), await page.locator('[data-profile="1,1"] .tag').innerText()], ["6", "Equilibrium"]);
  await page.locator('[data-concept="unique-nash"]').click();
  assert.deepEqual([await you.cost(), await page.locator('[data-profile="1,1"] .tag').innerText()], ["8", ""]);
  await page.locator('[data-concept="dominant"]').click();

  await keys("t", "t", "Space");
  await withholds("no level costs less");
  await keys("Space");
  assert.deepEqual(await page.locator(".level-picker .label").allTextContents(), ["7", "5", "3", "3", "3"]);
  await page.getByLabel("Try another level").fill("0");
  await you.sees("that costs 7, but it can be done for 3.");

  await keys("h");
  await you.choose("Examples", "Matching pennies");
  await page.getByLabel("Allowed payoff 2", { exact: true }).fill("1");
  await keys("Enter");
  await withholds("one for the target");
  await keys("h", "h");
  await you.sees("one for the target, one below and one above");

  await keys("h");
  await you.choose("Examples", "Stag hunt");
  await keys("2", "h");
  await withholds(/2\/3|mixed/);
  await keys("h");
  await you.sees("2/3 Stag + 1/3 Hare");
  await keys("g");
  await you.sees("Exactly one equilibrium.");
  await keys("3", "t");
  await you.press("Watch learners");
  const learning = () => page.locator(".panel svg").getAttribute("aria-label");
  const before = await learning();
  await keys("g");
  assert.notEqual(await learning(), before);

  await keys("t");
  await you.press("Start the course");
  await keys("q");
  const link = await scanned(page.locator(".code svg"));
  const phone = await context.newPage();
  await phone.setViewportSize(PHONE);
  await phone.goto(link);
  await user(phone).sees("1/19");
});
