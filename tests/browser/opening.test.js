import assert from "node:assert/strict";
import { neverIdle } from "../support/background.js";
import { PHONE, servePage, serveSite, user } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { browserTest, site } from "../support/suite.js";
import { workbook } from "../support/workbook.js";

const STACKED = "3 0\n5 -1\n\n1 4\n2 6";
const SHEETS = workbook({ Monday: [[1, 2], [3, 4]], Tuesday: [["", "Wait", "Rush"], ["Hold", "7, 6", "2, 8"]] });

const send = (locator, type, text, html) =>
  locator.evaluate((node, [kind, content, markup]) => {
    const data = new DataTransfer();
    if (kind === "drop") data.items.add(new File([content], "game"));
    else data.setData("text/plain", content);
    if (markup) data.setData("text/html", markup);
    const Event = kind === "drop" ? DragEvent : ClipboardEvent;
    node.dispatchEvent(new Event(kind, { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true }));
  }, [type, text, html]);
const shows = (you, payoffs) => eventually(async () => assert.equal(await you.payoffs(), payoffs));
const choose = (scope, buffer) => scope.getByLabel("Choose a file").setInputFiles({ name: "game", mimeType: "text/plain", buffer });
const reading = (scope, name) => scope.getByRole("group", { name: "Readings" }).getByRole("button", { name });

browserTest("a game comes in by Open, by drop and by paste", async ({ page, visit, you }) => {
  await visit();
  await you.fromMenu("Open");
  await choose(page, Buffer.from("1,2\n3,four"));
  await you.sees("Line 2, cell 2");
  assert.equal(await you.cost(), "10");
  await choose(page, Buffer.from("\ufeff\tA\tÉ\r\nU\t1\t2\r\n", "utf16le"));
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await shows(you, "1 2");

  await send(page.locator(".result"), "drop", 'NFG 1 R "Dropped" { "A" "B" } { 1 2 } 1 2 3 4');
  await you.entry("1,0,1").waitFor();
  await send(you.entry("0,0,1"), "paste", "5, 6\t7, 8\n9, 10\t11, 12\n");
  await shows(you, "1 2 5 6 7 8 0 0 9 10 11 12");
});

browserTest("another reading is picked by its small grid, and keeps the focus", async ({ page, visit, you }) => {
  await visit();
  await send(page.locator("body"), "paste", STACKED);
  await you.sees("This could be more than one game.");
  await shows(you, "3 1 0 4 5 2 -1 6");
  await reading(page, /^It is all one table/).press("Enter");
  await shows(you, "3 0 5 -1 1 4 2 6");
  assert.match(await page.locator('.reading[aria-pressed="true"]:focus').textContent(), /4×2, zero-sum/);
});

browserTest("many readings scroll by themselves on a phone", { viewport: PHONE, hasTouch: true }, async ({ page, visit }) => {
  await visit();
  await send(page.locator("body"), "paste", [1, 2, 3, 4].map((game) => `Game ${game}\n${game} 0 1\n5 7 2`).join("\n\n"));
  await reading(page, /table 4/).tap();
  await page.locator('.reading[aria-pressed="true"]', { hasText: "table 4" }).waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});

browserTest("a table from a web page keeps its spans, and what is left out stays text", async ({ page, visit, you }) => {
  await visit();
  const html = `<table><tr><td colspan=2 rowspan=2><th colspan=2>Bridge<tr><th>Wait<th>Rush
    <tr><th rowspan=2>Ferry<th>Hold<td><u>7</u>, 6<td>2, 8<tr><th>Cut<td>9, 1<td>4, 3
    <tr><td colspan=4>Source: &lt;img src=x onerror="throw 1"&gt;</table>`;
  await send(page.locator("body"), "paste", "Bridge Wait Rush Ferry Hold 7, 6", html);
  await shows(you, "7 6 2 8 9 1 4 3");
  assert.equal(await page.getByLabel("Name of player 1", { exact: true }).inputValue(), "Ferry");
  await you.sees('Left out: “Source: <img src=x');
});

browserTest("plain text never stands in for HTML that strikes or raises a digit", async ({ page, visit, you }) => {
  const table = (cell) => `<meta name="generator" content="LibreOffice"><table><tr><td>${cell}<td>8<tr><td>9<td>6</table>`;
  await visit();
  await send(page.locator("body"), "paste", "52\t8\n9\t6", table("5<sup>2</sup>"));
  await you.sees("“5²” is not a number");
  await send(page.locator("body"), "paste", "52\t8\n9\t6", table("5<sub>2</sub>"));
  await you.sees("“5₂” is not a number");
  await send(page.locator("body"), "paste", "53\t8\n9\t6", table('<span style="display: none">5</span>3'));
  await shows(you, "3 8 9 6");
  await send(page.locator("body"), "paste", "52\t8\n9\t6", table("<s>5</s>2"));
  await shows(you, "2 8 9 6");
  await you.sees("Left out: what is struck out");
  await send(you.entry("0,0"), "paste", "51\t8\n9\t6", table("<s>5</s>1"));
  await shows(you, "1 8 9 6");
});

browserTest("cells from a spreadsheet wait in Open's text box, unless their plain text loses something", async ({ page, visit, you }) => {
  const table = (cell) => `<meta name="generator" content="LibreOffice"><table><tr><td>${cell}<td>8</table>`;
  await visit();
  await you.fromMenu("Open");
  await send(page.getByLabel("Or paste it here"), "paste", "7\t8", table("7"));
  await send(page.getByLabel("Or paste it here"), "paste", "52\t8", table("<s>5</s>2"));
  await shows(you, "2 8");
  assert.deepEqual(await you.games(), ["Untitled game"]);
});

browserTest("a notebook opens as the game that its code builds, and a hidden row is mentioned", async ({ page, visit, you }) => {
  const cells = ["A = np.array([[3, 0], [5, -1]])", "nash.Game(A, A.T)"].map((source) => ({ cell_type: "code", source }));
  await visit();
  await send(page.locator(".result"), "drop", JSON.stringify({ cells, nbformat: 4 }));
  await shows(you, "3 3 0 5 5 0 -1 -1");
  await you.fromMenu("Open");
  await choose(page, workbook({ Game: [[1, 2], Object.assign([8, 8], { hidden: true }), [3, 4]] }));
  await shows(you, "1 2 3 4");
  await you.sees("Left out: the hidden row 2");
});

browserTest("the reader is fetched when it is first needed, and again if that failed", async ({ page, visit, using, you }) => {
  let [fetches, status] = [0, 503];
  const server = using(await serveSite((reply, path) => (path.includes("reader") ? (fetches++, { ...reply, status }) : reply)));
  await neverIdle(page);
  await visit("", server.url);
  await you.fromMenu("Open");
  assert.equal(fetches, 0);
  await choose(page, SHEETS);
  await you.sees("couldn't be loaded");
  assert.equal(await page.getByLabel("Choose a file").inputValue(), "");
  status = 200;
  await choose(page, SHEETS);
  await reading(page, /sheet “Tuesday”/).click();
  await shows(you, "7 6 2 8");
  await send(page.locator("body"), "paste", "\\begin{pmatrix} 1 & \\frac12 \\end{pmatrix}");
  await shows(you, "1 1/2");
  assert.equal(fetches, 2);
});

browserTest("after one visit, a web table and a workbook open offline", { serviceWorkers: "allow" }, async ({ page, visit, using, you }) => {
  const server = using(await serveSite());
  await visit("", server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close();
  await visit("", server.url);
  await send(page.locator("body"), "paste", "not a game", "<table><tr><td>1<td>2</table>");
  await shows(you, "1 2");
  await you.fromMenu("Open");
  await choose(page, SHEETS);
  await shows(you, "1 2 3 4");
});

browserTest("the single file reads a workbook with no network", async ({ page, context, visit, you }) => {
  await visit("", `${site.url}standalone.html`);
  await context.setOffline(true);
  await you.fromMenu("Open");
  await choose(page, SHEETS);
  await shows(you, "1 2 3 4");
});

browserTest("an element opens a table or a workbook from its src", async ({ page, using }) => {
  const element = (id, bytes) => `<game-changer id="${id}" src="data:;base64,${bytes.toString("base64")}"></game-changer>`;
  const elements = element("a", Buffer.from("[7 8; 9 6]")) + element("b", SHEETS);
  await page.goto(using(await servePage(`<script src="${site.url}embed.js"></script>${elements}`)).url);
  await shows(user(page.locator("#a")), "7 8 9 6");
  await shows(user(page.locator("#b")), "1 2 3 4");
});

/** Holds the reader back until the function that it returns is called. */
async function withSlowReader(page) {
  let arrive;
  const arrival = new Promise((resolve) => (arrive = resolve));
  await page.route("**/reader_bg*", (route) => arrival.then(() => route.continue()));
  return arrive;
}

browserTest("a file whose reader is late doesn't replace a game that was opened since", async ({ page, visit, you }) => {
  const arrive = await withSlowReader(page);
  await visit();
  await you.fromMenu("Open");
  await choose(page, SHEETS);
  await you.sees("Reading it…");
  await you.press("Close");
  await you.choose("Examples", "Chicken");
  arrive();
  await you.sees("“game” wasn't opened");
  assert.equal(await you.cost(), "4");
});

browserTest("a late paste shows its wait, and doesn't overwrite what was typed since", async ({ page, visit, you }) => {
  const arrive = await withSlowReader(page);
  await visit();
  await send(you.entry("0,0,0"), "paste", "7, 7\t8, 8");
  await you.sees("Reading it…");
  await you.type("0,0,0", "4");
  arrive();
  await you.sees("What you pasted wasn't used");
  await shows(you, "4 3 0 5 5 0 1 1");
});
