import assert from "node:assert/strict";
import { linkTo } from "../support/browser.js";
import { browserTest, downloaded } from "../support/suite.js";

const guess = (page, path) => page.locator(`[data-guess="${path}"]`).click();
const verdict = (page) => page.locator("[data-verdict]").innerText();

browserTest("the course hides the marks, says why, marks what is solved, and remembers it", async ({ page, visit, you }) => {
  await visit("#tab=try");
  await you.press("Start the course");
  await you.sees("1/19");
  const marks = () => page.locator("[data-best], [data-way], [data-equilibrium]").count();
  await guess(page, "1,0,0");
  assert.match(await verdict(page), /^No\.\s+If Row plays Up, Column gets 1 from Left, against 2 from Right\.$/);
  for (const path of ["0,0,0", "0,1,1", "1,0,1"]) await guess(page, path);
  await page.reload();
  await you.sees("Right, and there is more to find.");
  assert.equal(await marks(), 0);
  await guess(page, "1,1,0");
  assert.match(await verdict(page), /^Solved, with 1 wrong guess\./);
  assert.equal(await marks(), 8);

  await you.press("Next exercise");
  for (const path of ["0,1", "1,2"]) await guess(page, path);
  await you.sees("Solved, with no wrong guess!");
  await page.evaluate(() => sessionStorage.clear());
  await visit("#tab=try");
  await you.sees("2 of 19 solved");
  await you.press("Go on");
  assert.deepEqual([await page.locator("[data-task]").innerText(), await page.locator(".dots [data-solved]").count()], ["Pick every cell that is an equilibrium.", 2]);
});

browserTest("a teacher sets a search of their own game, in which there is nothing to find", async ({ page, visit, you }) => {
  await visit(linkTo({ kind: "zero-sum", payoffs: [[3, -1], [-2, 4]], omega: [0] }));
  await you.press("Share");
  await you.choose("Share it", "Exercise: find the equilibria");
  await page.getByText("Limit what students").click();
  await page.getByLabel("Fix the game").check();
  await visit("", await you.shared("Link"));
  await guess(page, "0,0");
  await you.sees("Column would switch to C2, for 1 in place of −3.");
  await you.press("There are none");
  assert.match(await verdict(page), /^Solved/);
  assert.equal(await page.getByRole("button", { name: /Leave|Next exercise/ }).count(), 0);
});

browserTest("an exercise can be done by keyboard alone, and gives nothing away", async ({ page, visit, you }) => {
  await visit();
  const tabTo = async (name) => {
    for (let presses = 0; presses < 80 && (await page.evaluate(() => document.activeElement.dataset.key)) !== name; presses++) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  };
  await tabTo("Practise");
  await tabTo("4. A best response");
  await you.sees("Not yet: 1 condition to meet.");
  assert.equal(await page.locator("[data-cost], .price, [data-changed], [data-concept]").count(), 0);
  await page.keyboard.press("Tab");
  await page.keyboard.type("5");
  await page.keyboard.press("Enter");
  await page.keyboard.type("3");
  await you.sees("It works, but a cheaper way exists.");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("4");
  await you.sees("Solved!");
  await tabTo("Next exercise");
  await tabTo("Hint");
  await page.keyboard.press("Enter");
  await you.sees("It can be done for 3");
});

browserTest("a teacher shares an exercise, and prints a seeded set", async ({ page, visit, you }) => {
  await visit("#example=carrots-only&tab=try");
  await page.getByText("A set for a class").click();
  await page.getByLabel("Seed").fill("7");
  const file = async (what) => {
    const { name, bytes } = await downloaded(page, () => you.press(`Download the ${what}`));
    assert.equal(name, `${what}-seed-7.html`);
    return bytes.toString();
  };
  const sheet = await file("worksheet");
  assert.match(sheet, /Name[^]*Set 7, exercise 6[^]*Your game/);
  assert.doesNotMatch(sheet, /Least cost/);
  await you.press("2. Set 7, exercise 2");
  await you.press("Undo");
  assert.match(await file("key"), /Answer key[^]*Set 7, exercise 6[^]*Least cost/);
  await you.press("Share");
  await you.choose("Share it", "Exercise: make the change");
  await page.getByText("Limit what students").click();
  await page.getByLabel("Fix the game").check();
  await visit("", await you.shared("Link"));
  await page.locator('[data-attempt="0,1,0"]').fill("0");
  await you.sees("may not fall");
  assert.deepEqual([await page.getByRole("button", { name: /Give up/ }).count(), await you.views()], [0, []]);
});

browserTest("one click on a number's spinner is one step", async ({ page, visit }) => {
  await visit("#tab=try");
  await page.getByText("A set for a class").click();
  const seed = page.getByLabel("Seed");
  await seed.scrollIntoViewIfNeeded();
  const { width, height } = await seed.boundingBox();
  await seed.click({ position: { x: width - 15, y: height / 3 } });
  await page.waitForTimeout(600);
  assert.equal(await seed.inputValue(), "2");
});

browserTest("an exercise with no answer can be started over and left", async ({ visit, you }) => {
  await visit(linkTo({ kind: "zero-sum", payoffs: [[0, 0], [0, 0]], omega: [0, 1], exercise: {} }));
  await you.press("Start over");
  await you.go("Leave", "Change");
  await you.press("Extend Ω");
  assert.equal(await you.cost(), "3");
});

browserTest("the other views keep an exercise's answer back until the student gives up", async ({ page, visit, you }) => {
  await visit("#view=practise");
  assert.equal(await page.locator("[data-best], [data-way], [data-equilibrium]").count(), 0);
  await you.press("Make the change myself");
  await page.locator('[data-attempt="0,0,0"]').fill("4");
  for (const view of ["Change", "Analyse"]) {
    await you.press(view);
    assert.deepEqual([await you.headline(), await page.locator(".cell").count()], ["This view would give the exercise away.", 0]);
  }
  await you.press("Back to the exercise");
  assert.equal(await page.locator('[data-attempt="0,0,0"]').inputValue(), "4");
  await you.press("Give up");
  assert.equal(await you.cost(), "10");
});
