import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { servePage, serveSite, user } from "../support/browser.js";
import { browserTest, downloaded, site } from "../support/suite.js";

const mistyped = (reply, path) => (path.endsWith(".wasm") ? { ...reply, headers: { ...reply.headers, "content-type": "text/plain" } } : reply);

/** Opens Share on a game that costs 8, with the game fixed and without its locks and rules. */
async function share({ page, visit, you }, url) {
  await visit("", url);
  await you.type("0,0,0", "5");
  await you.fromMenu("Rename");
  await page.keyboard.type('Week "3" </script>\n');
  await you.press("Share");
  await page.getByText("Limit what students").click();
  await page.getByLabel("Fix the game").check();
  await page.getByRole("checkbox", { name: "Locks and rules" }).uncheck();
  return you.shared;
}

async function worksAsShared(scope) {
  const student = user(scope);
  assert.deepEqual([await student.cost(), await student.entry("0,0,0").isEditable(), await scope.locator(".folds button:visible").allTextContents()], ["8", false, ["Why it works", "Step by step"]]);
  await student.install("1,1");
  assert.equal(await student.cost(), "1");
  await student.press("Reset");
  await student.press("Analyse");
  await student.sees("Exactly one equilibrium.");
}

browserTest("the iframe works across origins, with a wrong wasm type, and reports its height", async (session) => {
  const { page, using } = session;
  const snippet = await share(session, using(await serveSite(mistyped)).url);
  const listener = `<script>addEventListener("message", ({ data }) => data.subject === "lti.frameResize" && (window.height = data.height))</script>`;
  await page.goto(using(await servePage(listener + (await snippet("Iframe")))).url);
  await worksAsShared(page.frameLocator("iframe"));
  const frame = page.frameLocator("iframe");
  const reported = async () => {
    const height = await frame.locator("body").evaluate((body) => Math.ceil(body.getBoundingClientRect().height));
    await page.waitForFunction((wanted) => window.height === wanted, height);
    return height;
  };
  const beside = await reported();
  await user(frame).go("Change", "Why it works");
  assert.ok((await reported()) > beside);
});

browserTest("the element's snippet works in a page with hostile styles, and with a wrong wasm type", async (session) => {
  const { page, using } = session;
  const snippet = await share(session, using(await serveSite(mistyped)).url);
  assert.match(await page.locator(".way", { hasText: "Moodle" }).innerText(), /^Iframe/);
  const hostile = "<style>html { font-size: 3px } * { color: red !important; letter-spacing: 9px !important } button { display: none }</style>";
  await page.goto(using(await servePage(hostile + (await snippet("Custom element")))).url);
  await worksAsShared(page.locator("game-changer"));
  await user(page).press("Change");
  const style = await page.locator("[data-cost]").evaluate((node) => ["color", "letterSpacing", "fontSize"].map((name) => getComputedStyle(node)[name]));
  assert.deepEqual(style, ["rgb(29, 34, 48)", "normal", "41.6px"]);
});

browserTest("elements are independent, report results, and can be removed and put back", async ({ page, using }) => {
  const html = `<script>window.results = []; addEventListener("result", ({ target, detail }) => results.push([target.id, detail]))</script>
    <script src="${site.url}embed.js"></script><game-changer id="a"></game-changer><game-changer id="b"></game-changer>
    <game-changer id="c" src="${site.url}examples/patrol.json" fixed="omega" tabs="none"></game-changer><game-changer id="d" src="${site.url}missing"></game-changer>`;
  await page.goto(using(await servePage(html)).url);
  const [a, b, c, d] = ["a", "b", "c", "d"].map((id) => user(page.locator(`#${id}`)));
  await a.type("0,0,0", "5");
  assert.deepEqual([await a.cost(), await b.cost()], ["8", "10"]);
  assert.deepEqual(await page.evaluate(() => results.findLast(([id]) => id === "a")), ["a", { target: [0, 0], cost: "8", optimal: true }]);
  await c.sees("Markov perfect equilibrium");
  assert.equal(await page.locator("#c").getByLabel("Allowed payoff 1").isEditable(), false);
  await d.sees("can't fetch its game");

  await page.evaluate(() => {
    const element = document.querySelector("#a");
    for (let round = 0; round < 3; round++) document.body.append(element);
    document.querySelector("#b").setAttribute("example", "chicken");
  });
  await b.sees("Swerve");
  await a.install("1,1");
  assert.deepEqual([await a.entry("0,0,0").inputValue(), await a.cost()], ["5", "1"]);
  await page.reload();
  assert.deepEqual([await a.cost(), await b.cost()], ["1", "10"]);
  await b.press("Why it works");
  await b.press("Check with an integer-program solver");
  await b.sees("HiGHS: cost 10,");
});

browserTest("the single file works from a disk and in a sandbox", async (session) => {
  const { page, using, you } = session;
  await share(session, site.url);
  const { bytes } = await downloaded(page, () => you.press("Download the HTML file"));
  const folder = mkdtempSync(join(tmpdir(), "game-changer-"));
  using({ close: () => rmSync(folder, { recursive: true }) });
  writeFileSync(join(folder, "game.html"), bytes);
  await page.goto(pathToFileURL(join(folder, "game.html")).href);
  await you.press("Why it works");
  assert.equal((await downloaded(page, () => you.press("Download the integer program (LP file)"))).name, "week-3-script.lp");
  await worksAsShared(page);

  const file = using(await servePage(bytes.toString()));
  await page.goto(using(await servePage(`<iframe sandbox="allow-scripts" src="${file.url}" width="1000" height="700"></iframe>`)).url);
  await worksAsShared(page.frameLocator("iframe"));
});

browserTest("an element shows just the game, in which elimination still plays", async ({ page, using, you }) => {
  await page.goto(using(await servePage(`<script src="${site.url}embed.js"></script><game-changer example="prisoners-dilemma" show="game"></game-changer>`)).url);
  await you.sees("One equilibrium: (Defect, Defect)");
  assert.equal(await page.locator("[data-cost], [data-profile], [data-changed], [data-concept], [data-view], .omega").count(), 0);
  await you.press("Dominance");
  await you.press("Next");
  assert.equal(await page.locator('[data-state="just removed"] [data-entry]').count(), 4);
});

browserTest("the page and the element show their frame while the wasm is on its way", async ({ page, using, you }) => {
  const host = using(await servePage(`<script src="${site.url}embed.js"></script><game-changer></game-changer>`));
  for (const url of [site.url, host.url]) {
    let arrive;
    const arrival = new Promise((resolve) => (arrive = resolve));
    await page.route("**/*.wasm*", (route) => arrival.then(() => route.continue()));
    await page.goto(url, { waitUntil: "commit" });
    await you.sees("Loading…");
    assert.equal(await page.locator(".games .card").count(), 2);
    arrive();
    assert.deepEqual([await you.cost(), await page.getByText("Loading…").count()], ["10", 0]);
  }
});

browserTest("a policy that forbids wasm is explained", async ({ page, using, you }) => {
  const server = using(await serveSite((reply) => ({ ...reply, headers: { ...reply.headers, "content-security-policy": "script-src 'self'" } })));
  await page.goto(server.url);
  await you.sees("'wasm-unsafe-eval'");
});

browserTest("a browser with no WebAssembly is told so, and isn't sent to the single file", async ({ page, you }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url);
  await you.sees("Lockdown Mode");
  assert.doesNotMatch(await page.getByRole("alert").innerText(), /single/);
});
