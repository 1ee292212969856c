import assert from "node:assert/strict";
import { limitWork } from "../support/background.js";
import { PHONE, linkTo } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { dilemma, solve } from "../support/package.js";
import { randomProblem } from "../support/random.js";
import { browserTest } from "../support/suite.js";

const focused = (page) => page.evaluate(() => document.activeElement.dataset.entry ?? document.activeElement.ariaLabel);

browserTest("it opens on an answer, says what it is for, and has a one-screen guide", async ({ page, visit, you }) => {
  await visit();
  assert.deepEqual([await you.cost(), await you.changed()], ["10", 4]);
  assert.deepEqual(await page.locator(".price").allTextContents(), ["Installed: 10", "Install for 5", "Install for 5", "Install for 0"]);
  for (const text of ["You set the rules.", "2 + 3 + 3 + 2"]) await you.sees(text);
  const words = await page.evaluate(() => {
    const shown = [...document.querySelectorAll("body *")].filter((node) => node.offsetParent && node.getBoundingClientRect().bottom > 0 && !node.closest(".spoken, select"));
    const texts = shown.flatMap((node) => [node.value ?? "", ...[...node.childNodes].filter((child) => child instanceof Text).map((child) => child.data)]);
    return [...texts, ...[...document.querySelectorAll("select")].map((menu) => menu.offsetParent && menu.selectedOptions[0].text)].join(" ").match(/\p{L}[\p{L}'-]*/gu).length;
  });
  assert.ok(words > 60 && words <= 125, `${words} words`);
  await you.press("Guide");
  await you.sees("The Game Changer Problem");
  assert.ok(await page.getByRole("dialog").evaluate((dialog) => dialog.scrollHeight <= dialog.clientHeight));
});

browserTest("the File menu works by keyboard, and gets the focus back", async ({ page, visit, you }) => {
  const key = () => page.evaluate(() => document.activeElement.dataset.key);
  await visit();
  await you.button("File").press("Enter");
  for (const name of ["Tab", "Escape"]) await page.keyboard.press(name);
  assert.deepEqual([await key(), await you.button("New").count()], ["File", 0]);
  for (const name of ["Enter", "Tab", "Enter"]) await page.keyboard.press(name);
  await you.sees("Start from");
  await page.keyboard.press("Escape");
  await eventually(async () => assert.equal(await key(), "File"));
});

browserTest("typing, Ω, a click and Install best each give the package's answer", async ({ page, visit, you }) => {
  await visit();
  const problem = structuredClone(dilemma);
  const agrees = async () => assert.deepEqual([await you.cost(), await you.changed()], [solve(problem).cost, solve(problem).changes.length]);
  await you.type("0,1,0", (problem.payoffs[0][1][0] = "13/3"));
  await agrees();
  await page.getByLabel("Allowed payoff 3", { exact: true }).fill((problem.omega[2] = "2.5"));
  await agrees();
  await you.install((problem.target = [1, 0]));
  await agrees();
  await you.press("Install best");
  await you.choose("Best means", "payoff sum − cost");
  Object.assign(problem, { target: undefined, value: "sum" });
  await agrees();
  await you.choose("Best means", "my values − cost");
  await page.locator('[data-value="0,1"]').fill("100");
  assert.equal(await page.locator("[data-profile][data-target]").getAttribute("data-profile"), "0,1");
  await you.choose("Examples", "Prisoner's dilemma");
  await you.press("Install best");
  await you.sees("The best target is free, because it is the equilibrium already.");
  await you.press("Try V = 6 × the players' total payoff");
  assert.deepEqual([await you.cost(), await page.locator('[data-value="0,0"]').inputValue()], ["10", "36"]);
});

browserTest("the grid moves like a spreadsheet and keeps the caret", async ({ page, visit, you }) => {
  await visit("#tab=why");
  await you.entry("0,0,0").focus();
  for (const [key, entry] of [["ArrowRight", "1,0,0"], ["Enter", "1,1,0"], ["Tab", "0,1,1"], ["ArrowUp", "0,0,1"], ["ArrowUp", "Name of player 2's action 2"]]) {
    await page.keyboard.press(key);
    assert.equal(await focused(page), entry);
  }
  await page.keyboard.type("Betray");
  await you.sees("from Betray");
  await you.entry("0,0,0").click();
  await page.keyboard.type("1.50");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("2");
  assert.equal(await you.entry("0,0,0").inputValue(), "1.520");
  await page.keyboard.press("Control+z");
  assert.equal(await you.entry("0,0,0").inputValue(), "3");
  await you.press("Redo");
  assert.equal(await you.entry("0,0,0").inputValue(), "1.520");
});

browserTest("half-typed text is marked, and the result waits", async ({ page, visit, you }) => {
  await visit();
  for (const text of ["-", "1/", "1/0", "NaN", "1e999999999", ""]) {
    await you.type("1,0,1", text);
    await you.sees("Column's payoff at (Cooperate, Defect): ");
    assert.deepEqual([await you.entry("1,0,1").getAttribute("aria-invalid"), await page.locator("[data-cost]").count()], ["true", 0]);
  }
  await you.type("1,0,1", "5");
  assert.equal(await you.cost(), "10");
});

browserTest("Ω is edited box by box, and a small one offers its fix", async ({ page, visit, you }) => {
  await visit("#example=matching-pennies");
  await page.getByLabel("Allowed payoff 3", { exact: true }).click();
  await you.press("Remove allowed payoff 3");
  await you.sees("one for the target, one below and one above. Ω has two.");
  await you.press("Extend Ω");
  await page.getByLabel("Allowed payoff 3", { exact: true }).click();
  await page.keyboard.type("1,2..1e15");
  await you.sees("more than 2000000 levels");
  await you.choose("Presets for Ω", "All integers");
  assert.equal(await you.cost(), "3");
});

browserTest("a fine that Ω's end rules out says so, and Ω widens for it", async ({ page, visit, you }) => {
  await visit("#tab=designer");
  await page.getByRole("button", { name: /^Sticks only needs a wider Ω/ }).click();
  await you.sees("It can be done if Ω goes down to −1");
  await you.press("Widen Ω");
  assert.deepEqual([await you.cost(), await page.getByLabel("Allowed payoff 1", { exact: true }).inputValue()], ["10", "−1"]);
});

browserTest("a price that the page has given up on looks different from one on its way", async ({ page, visit, you }) => {
  const liftLimit = await limitWork(page);
  const prices = async () => new Set(await page.locator("[data-profile]:not([data-target]) .price").allTextContents());
  await visit();
  await you.fromMenu("New");
  await you.choose("Start from", "Cournot duopoly");
  await you.press("Create");
  await page.locator('[data-concept="unique-nash"]').click();
  assert.deepEqual(await prices(), new Set(["Pricing…"]));
  await you.press("Stop");
  assert.deepEqual(await prices(), new Set(["Unpriced ?"]));
  await liftLimit();
  await you.install("2,2");
  await eventually(async () => assert.deepEqual([...(await prices())].filter((price) => !/^Install (for |≤.)\d+$/.test(price)), []));
});

browserTest("Ω is read as people type it, and a doubt is asked about", async ({ page, visit, you }) => {
  const boxes = () => page.locator(".omega input").evaluateAll((inputs) => inputs.map((input) => input.value.trim()));
  const retype = async (text) => {
    await you.choose("Presets for Ω", "0 to 10");
    await page.getByLabel("Allowed payoff 1", { exact: true }).selectText();
    await page.keyboard.type(text);
  };
  await visit();
  await retype("0, 1, ..., 5");
  assert.equal(await you.cost(), "10");
  await retype("0,5; 1,5");
  assert.deepEqual([await boxes(), await you.cost()], [["0,5", "1,5"], solve({ ...dilemma, omega: [0.5, 1.5] }).cost]);
  await retype("1,000, 2,000");
  await you.sees("a comma in “1,000” could be part of a number");
  await you.press("Use “1000, 2000”");
  assert.deepEqual(await boxes(), ["1000", "2000"]);
  await retype("0-5");
  await you.press("Use “0..5”");
  assert.equal(await you.cost(), "10");
});

browserTest("named levels are shown and accepted", async ({ page, visit, you }) => {
  await visit("#example=team-project");
  await you.type("0,0,0", "4");
  await you.type("0,0,1", "f");
  await page.keyboard.press("Tab");
  assert.equal(await you.payoffs(), "A B F A A D C C");
  assert.match(await page.locator("[data-changed]").first().innerText(), /^F\s*→\s*raised to\s*B/);
});

browserTest("actions and players come and go", async ({ page, visit, you }) => {
  await visit();
  await you.press("Add a row");
  assert.deepEqual([await page.locator("[data-profile]").count(), await focused(page)], [6, "Add a row"]);
  await page.getByLabel("Name of player 1's action 1").click();
  await you.press("Remove player 1's action 1");
  assert.equal(await you.payoffs(), "5 0 1 1 0 0 0 0");
  await you.choose("Kind of game", "5 players, general-sum");
  await you.choose("Show Player 5", "A2");
  await you.install("1,1,0,0,1");
  await you.sees("(R3, Defect, A1, A1, A2) is now dominant for every player.");
  await you.choose("Kind of game", "Zero-sum");
  await you.sees("maximises");
});

browserTest("names stay text, and a broken link leaves the game alone", async ({ page, visit, you }) => {
  const trap = '<img src=x onerror="window.hit=1">"</script>';
  await visit(linkTo({ ...dilemma, title: trap, players: [trap, "B"], actions: [[trap, "b"], ["c", trap]] }));
  await you.go("Analyse", "Practise", "Play", "Change", "Step by step", "Locks and rules", "Why it works");
  await you.sees(trap);
  await you.type("0,0,0", "4");
  for (const [hash, cause] of [["#problem=%7B%22kind", "The JSON is broken"], ["#s=1.AAAA", "damaged"], [linkTo({ ...dilemma, target: [0, 9] }), "target[1]"]]) {
    await page.evaluate((next) => (location.hash = next), hash);
    await you.sees(cause);
    assert.equal(await you.entry("0,0,0").inputValue(), "4");
  }
  assert.deepEqual(await page.evaluate(() => [window.hit, document.images.length]), [undefined, 0]);
});

browserTest("a game too large to draw is solved and shown through a window", async ({ page, visit, you }) => {
  const problem = { ...randomProblem(1, "zero-sum", [120, 70], { places: 0 }), target: [57, 33] };
  await visit(linkTo(problem));
  assert.deepEqual([await you.cost(), await page.locator("[data-entry]").count()], [solve(problem).cost, 50]);
  assert.equal(await page.locator("[data-profile][data-target]").getAttribute("data-profile"), "57,33");
  await you.choose("Show Row", "R111 to R120");
  await you.install("119,30");
  assert.equal(await you.cost(), solve({ ...problem, target: [119, 30] }).cost);
  await you.sees("moved for the target");
});

browserTest("the far corner of a 30×30 grid is drawn once a phone scrolls to it", { viewport: PHONE }, async ({ page, visit, you }) => {
  const problem = { ...randomProblem(1, "general-sum", [30, 30], { places: 0 }), target: [29, 29] };
  await visit(linkTo({ ...problem, target: [0, 0] }));
  await you.press("The game");
  await you.type("1,29,29", (problem.payoffs[1][29][29] = "7"));
  await you.press("Changed game");
  await you.install("29,29");
  assert.equal(await you.cost(), solve(problem).cost);
  await eventually(async () => assert.match(await page.locator('[data-profile="29,29"]').innerText(), new RegExp(`Installed:\\s*${solve(problem).cost}$`)));
  await you.press("The game");
  await you.type("1,29,29", "8");
  await page.getByLabel("Name of player 1's action 30").focus();
  await you.press("Remove player 1's action 30");
  await eventually(async () => assert.equal(await page.locator("[data-profile]").count(), 29 * 30));
});
