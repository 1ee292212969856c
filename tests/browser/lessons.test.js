// A lesson, from a teacher's own games to a student's handed-in work.
import assert from "node:assert/strict";
import { PHONE, linkTo, servePage, user } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { WEEK_3, eliminateEntry, mixServes, position, stopTheWar } from "../support/lesson.js";
import { randomProblem } from "../support/random.js";
import { browserTest, downloaded, scanned, site } from "../support/suite.js";

const titles = (page) => page.locator(".lesson-games input").evaluateAll((inputs) => inputs.map((input) => input.value));
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

browserTest("a teacher makes a lesson of their own games, and a student gets it whole", async ({ page, context, visit, you }) => {
  await visit(linkTo({ kind: "zero-sum", payoffs: [[5, 9], [8, 6]] }));
  await you.retitle("Kicks");
  await you.choose("Examples", "Stag hunt");
  await you.fromMenu("Add to a lesson");
  await you.press("New lesson");
  await page.getByRole("textbox", { name: "Title", exact: true }).pressSequentially("Tuesday");
  for (const game of ["Kicks", "Chicken"]) await you.choose("Add a game", game);
  await you.choose("Exercise on game 2", "Find the mixed equilibrium");
  await page.getByLabel("Note on game 2").pressSequentially("Goals in ten.");
  await you.press("Move up game 2");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  assert.deepEqual(await titles(page), ["Stag hunt", "Chicken", "Kicks"]);
  await you.press("Remove game 3");
  await page.locator("dialog").getByRole("button", { name: "Undo" }).click();
  await you.go("Remove game 2", "Share the lesson");
  const link = await you.shared("Link");

  const student = await context.newPage();
  await student.goto(link);
  await user(student).press("Next game");
  await user(student).sees("Goals in ten.");
  await student.reload();
  await user(student).sees("Find the equilibrium in which both players mix.");
  assert.equal(await position(student), "2/2");

  await page.reload();
  assert.deepEqual([await position(page), await you.games()], ["1/2", ["Tuesday", "Kicks"]]);
});

browserTest("two tabs edit one lesson, a removal can be undone, and a backup carries it", async ({ page, context, visit, you }) => {
  await visit(linkTo(WEEK_3));
  await you.go("Week 3", "Edit a copy of it");
  const other = await context.newPage();
  await other.goto(site.url);
  await user(other).fromMenu("My games");
  await user(other).go("Edit Week 3", "Remove game 1");
  await eventually(async () => assert.equal((await titles(page)).length, 3));
  await page.getByLabel("Title of game 1").fill("Peace");
  await eventually(async () => assert.deepEqual(await titles(other), ["Peace", "Serves", "Entry"]));
  await you.press("Open the lesson");
  await you.fromMenu("My games");
  await you.press("Remove Week 3");
  await page.keyboard.press("Enter");
  const { name, bytes } = await downloaded(page, () => you.press("Save all to a file"));
  await page.evaluate(() => localStorage.clear());
  await page.locator("dialog [type=file]").setInputFiles({ name, mimeType: "application/json", buffer: bytes });
  await you.sees("Restored 1 lesson");
  await you.sees("3 games · 3 exercises");
});

browserTest("a game that was mended takes its place in the lesson only when asked to", async ({ page, visit, you }) => {
  await visit(linkTo(WEEK_3));
  await you.go("Week 3", "Edit a copy of it", "Close");
  await you.type("0,0,0", "7");
  const first = async () => JSON.parse((await downloaded(page, () => you.press("Download the lesson"))).bytes).games[0];
  await you.go("Week 3", "Edit the lesson");
  assert.deepEqual(await first(), WEEK_3.games[0]);
  await you.press("Use the game as I have edited it");
  assert.deepEqual([(await first()).payoffs[0][0], (await first()).note], [[7, 1], WEEK_3.games[0].note]);
});

browserTest("Keep all makes a lesson of a file's games, which prints", async ({ page, visit, you }) => {
  await visit();
  await you.fromMenu("Open");
  await page.getByLabel("Or paste it here").fill("3,3 0,5\n5,0 1,1\n\n2,1 0,0\n0,0 1,2");
  await you.go("Open this text", "Keep all");
  assert.deepEqual(await titles(page), ["Table 1", "Table 2"]);
  await you.choose("Exercise on game 2", "Find the mixed equilibrium");
  const { bytes } = await downloaded(page, () => you.press("Download the key"));
  assert.match(bytes.toString(), /Table 1[^]*Least cost[^]*Table 2[^]*Row plays R1 2\/3 and R2 1\/3/);
});

browserTest("a clicker goes through the steps and then on to the next game, whose QR code opens there", async ({ page, visit, you }) => {
  await visit(`${linkTo(WEEK_3)}&tab=steps`);
  await you.press("Present");
  const steps = Number(await page.getByLabel("Step", { exact: true }).getAttribute("max"));
  for (let step = 0; step < steps; step++) await page.keyboard.press("PageDown");
  assert.deepEqual([await position(page), steps > 1], ["1/4", true]);
  for (const key of ["PageDown", "PageDown", "PageDown", "PageDown", "PageUp", "q"]) await page.keyboard.press(key);
  await visit("", await scanned(page.locator(".code svg")));
  assert.equal(await position(page), "3/4");
});

browserTest("a lesson is an iframe, an element and one file", async ({ page, visit, using, you }) => {
  await visit(linkTo(WEEK_3));
  await you.press("Share");
  const embeds = (await you.shared("Iframe")) + (await you.shared("Custom element"));
  const { bytes } = await downloaded(page, () => you.press("Download the HTML file"));
  await page.route("**/games/*.wasm", async (route) => route.fulfill({ response: await route.fetch(), headers: { "access-control-allow-origin": "*" } }));
  await page.goto(using(await servePage(embeds)).url);
  for (const scope of [page.frameLocator("iframe"), page.locator("game-changer")]) {
    await user(scope).go("Next game", "Next game");
    await mixServes(scope);
    await user(scope).sees("1 of 3 solved");
  }
  await page.goto(using(await servePage(bytes.toString())).url);
  await you.sees("Both would rather charge more.");
});

browserTest("past a QR code's length or 50 games, it says so and offers the file", async ({ page, visit, you }) => {
  const games = Array.from({ length: 51 }, (_, seed) => randomProblem(seed, "general-sum", [6, 6]));
  await visit(linkTo({ kind: "lesson", games }));
  await you.sees("A lesson holds up to 50 games");
  assert.equal(JSON.parse((await downloaded(page, () => you.press("Download the file"))).bytes).games.length, 51);
  await visit(linkTo({ kind: "lesson", games: games.slice(1) }));
  await you.press("Share");
  await you.sees("too long for a QR code");
  await you.go("Close", "Present", "QR code");
  await you.sees("so this one opens just this game");
  await you.button("Download the HTML file").waitFor();
});

browserTest("work is done on a phone and handed in, and opening it leaves the teacher's progress alone", { viewport: PHONE, hasTouch: true }, async ({ page, visit, you }) => {
  await visit(`${linkTo(WEEK_3)}&fixed=game`);
  await you.button("Next game").tap();
  await stopTheWar(page);
  await you.button("Start over").tap();
  await you.button("Next game").tap();
  await mixServes(page, "0.5");
  await you.sees("Receiver wouldn't be indifferent: Body pays 20 more than Wide");
  assert.deepEqual(await page.locator(".tally p").allTextContents(), ["Mixes right", "1 of 2", "1 wrong guess"]);
  await you.button("Start over").tap();
  await mixServes(page);
  await you.button("Next exercise").tap();
  await eliminateEntry(page);
  assert.equal(await page.locator('[data-state="removed"]').count(), 5);
  await you.button("Hand in").tap();
  await you.sees("You solved it once");
  await page.getByLabel("Your name").fill("Ada <b>");
  const link = await you.shared("Link");

  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await visit(linkTo(WEEK_3));
  await you.go("Week 3", "Edit a copy of it");
  const before = await stored(page);
  await visit("", link);
  await you.sees("Ada <b>: 2 of 3 solved");
  await you.press("Week 3");
  await you.sees("These are the exercises of “Week 3”.");
  await you.press("3. Serves ✓");
  await page.reload();
  await you.sees("Solved, with 1 wrong guess.");
  assert.deepEqual([await stored(page), await you.button("Start over").count()], [before, 0]);
});
