// What a link hands out, and what it leaves behind.
import assert from "node:assert/strict";
import { linkTo, servePage, user } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { dilemma } from "../support/package.js";
import { browserTest, downloaded, scanned, site } from "../support/suite.js";

const HOMEWORK = linkTo({ ...dilemma, title: "Homework", exercise: {} });
const attempt = (scope) => scope.locator('[data-attempt="0,0,0"]');
const holds = (scope, text) => eventually(async () => assert.equal(await attempt(scope).inputValue(), text));
/** As a click on a link to the same page does, without loading it again. */
const follow = (page, hash) => page.goto(site.url + hash);

browserTest("an attempt at a fixed link outlasts a second link, Back and a new tab", async ({ page, context, visit, you }) => {
  await visit(`${HOMEWORK}&fixed=game,omega`);
  await attempt(page).fill("4");
  await follow(page, "#example=no-regrets&fixed=game");
  await you.sees("A strict equilibrium");
  await page.goBack();
  await holds(page, "4");

  const later = await context.newPage();
  await later.goto(page.url());
  await holds(later, "4");
  await user(later).sees("This is your earlier attempt");
  await user(later).press("Reset");
  await holds(later, "3");
});

browserTest("an attempt in an element or a frame is there in a new tab", async ({ context, using }) => {
  const embeds = {
    element: [`<script src="${site.url}embed.js"></script><game-changer example="no-regrets" fixed="game"></game-changer>`, (page) => page],
    frame: [`<iframe src="${site.url}${HOMEWORK}&embed" width="1000" height="700"></iframe>`, (page) => page.frameLocator("iframe")],
  };
  for (const [html, inside] of Object.values(embeds)) {
    const { url } = using(await servePage(html));
    for (const expected of ["3", "1/2"]) {
      const page = await context.newPage();
      await page.goto(url);
      await holds(inside(page), expected);
      await attempt(inside(page)).fill("1/2");
      await page.close();
    }
  }
});

browserTest("an exercise is shared and shown as a QR code without the teacher's answer", async ({ page, visit, you }) => {
  await visit("#example=best-response");
  await attempt(page).fill("5");
  await you.sees("Solved!");
  await you.press("Share");
  const fresh = await you.shared("Link");
  assert.match(await you.shared("Custom element"), /"attempt": \[\[\[2\]/);
  await you.choose("Share it", "The exercise and my attempt");
  const solved = await eventually(async () => {
    assert.notEqual(await you.shared("Link"), fresh);
    return you.shared("Link");
  });
  await you.press("Close");
  await you.press("Present");
  await page.keyboard.press("q");
  const code = await scanned(page.locator(".code svg"));
  for (const [link, typed] of [[fresh, "2"], [code, "2"], [solved, "5"]]) {
    await visit("", link);
    await holds(page, typed);
  }
});

browserTest("a link's settings end with its game, and Back from a fixed link unlocks", async ({ page, visit, you }) => {
  await visit("#example=chicken&show=game&tabs=equilibria,play");
  await you.type("0,0,0", "1");
  await page.reload();
  assert.deepEqual([await you.entry("0,0,0").inputValue(), await page.locator("[data-cost]").count()], ["1", 0]);
  await you.choose("Examples", "Prisoner's dilemma");
  await page.reload();
  await you.press("Change");
  assert.deepEqual([await you.cost(), await you.views(), page.url()], ["10", ["Change", "Analyse", "Practise"], site.url]);
  await you.press("Share");
  assert.doesNotMatch(await you.shared("Link"), /show=|tabs=/);
  await you.press("Close");

  await you.type("0,0,0", "5");
  await follow(page, "#example=stag-hunt&fixed=game&show=game");
  await you.button("Reset").waitFor();
  await page.goBack();
  await page.getByLabel("Examples").waitFor();
  assert.deepEqual([await you.cost(), await you.entry("0,0,0").isEditable()], ["8", true]);
  await page.goForward();
  await you.button("Reset").waitFor();
});

browserTest("an exercise stays in the address through a hint", async ({ page, visit, you }) => {
  await visit(HOMEWORK);
  await you.press("Hint");
  await attempt(page).fill("4");
  await page.reload();
  await holds(page, "4");
  assert.equal(page.url(), site.url + HOMEWORK);
});

browserTest("a broken link leaves the open game and its address's meaning alone", async ({ page, visit, you }) => {
  await visit(HOMEWORK);
  await follow(page, "#s=1.broken");
  await you.sees("This link can't be opened");
  await attempt(page).fill("4");
  await eventually(() => assert.equal(page.url(), site.url + HOMEWORK));
});

browserTest("a link that a form's encoder made opens", async ({ page, visit, you }) => {
  for (const indent of [0, 1]) {
    const problem = JSON.stringify({ ...dilemma, title: "Week 3", omega: "0..5 step 1/2" }, null, indent);
    await visit(`#${new URLSearchParams({ problem })}`);
    assert.deepEqual([await you.cost(), await page.getByLabel("Examples").locator("option").first().textContent()], ["8", "Week 3"]);
  }
});

browserTest("on this computer, Share and the QR code say that no student can open them, and offer the file", async ({ page, visit, you }) => {
  await visit();
  for (const open of [() => you.press("Share"), () => you.press("Present").then(() => you.press("QR code"))]) {
    await open();
    await you.sees("Students can't open a link, QR code or embed from here");
    assert.equal((await downloaded(page, () => you.press("Download the HTML file"))).name, "game-changer.html");
    await you.press("Close");
  }
});

browserTest("the view outlasts a reload, goes into a link, and comes back with Back", async ({ page, context, visit, you }) => {
  const open = (scope) => scope.locator("[data-view][aria-pressed=true]").getAttribute("data-view");
  await visit(linkTo({ ...dilemma, title: "Week 3" }));
  await you.press("Analyse");
  await page.reload();
  assert.equal(await open(page), "analyse");
  await you.press("Share");
  const student = await context.newPage();
  await student.goto(await you.shared("Link"));
  assert.equal(await open(student), "analyse");
  await follow(page, "#example=chicken");
  await eventually(async () => assert.equal(await open(page), "change"));
  await page.goBack();
  await eventually(async () => assert.equal(await open(page), "analyse"));
});

browserTest("the settings of released links and embeds hide what they hid", async ({ page, visit, using, you }) => {
  const parts = () => page.locator("[data-view], [data-part]:visible").allTextContents();
  for (const [settings, expected] of [
    ["tabs=none", []],
    ["tabs=why,steps", ["Why it works", "Step by step"]],
    ["tabs=play", ["Change", "Practise"]],
    ["show=game&tabs=none", []],
    ["show=game&tab=play", ["Equilibria", "Dominance", "Mixing", "Efficiency"]],
  ]) {
    await visit(`#example=stag-hunt&${settings}`);
    assert.deepEqual(await parts(), expected, settings);
  }
  await page.goto(using(await servePage(`<script src="${site.url}embed.js"></script><game-changer example="stag-hunt" view="analyse"></game-changer>`)).url);
  await you.sees("3 equilibria: (Stag, Stag)");
  await page.evaluate(() => document.querySelector("game-changer").setAttribute("view", "practise"));
  await you.sees("Choose an exercise.");
});
