import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { linkTo, serveSite, user } from "../support/browser.js";
import { dilemma, parse } from "../support/package.js";
import { browserTest, downloaded, scanned } from "../support/suite.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

browserTest("every export downloads, and the readable ones read back", async ({ page, visit, you }) => {
  await visit();
  await you.press("Export");
  await you.choose("Game", "Changed game");
  const save = async (format) => {
    await you.choose("Format", format);
    return downloaded(page, () => page.getByRole("button", { name: /^Download/ }).click());
  };
  for (const format of ["JSON", "Gambit .nfg", "CSV", "Markdown", "LaTeX"]) {
    assert.deepEqual(parse((await save(format)).bytes).payoffs, [[[3, 2], [2, 1]], [[3, 2], [2, 1]]], format);
  }
  assert.match((await save("LaTeX")).bytes.toString(), /\\to \\mathbf/);
  assert.match((await save("Integer program (LP)")).bytes.toString(), /^Binary$/m);
  assert.match((await save("SVG picture")).bytes.toString(), /5→2/);
  const { name, bytes } = await save("PNG picture");
  assert.deepEqual([name, bytes.subarray(1, 4).toString()], ["prisoners-dilemma.png", "PNG"]);
});

browserTest("a share link, and its QR code, hold the whole state", async ({ page, visit, you }) => {
  await visit("#example=locked-payoffs");
  await you.type("1,1,1", "2/");
  await you.tab("Designer");
  await you.press("Share");
  const link = await you.shared("Link");
  assert.equal(await scanned(page.locator(".qr svg")), link);
  await page.evaluate(() => sessionStorage.clear());
  await visit("", link);
  assert.equal(await you.payoffs(), "3 3 0 5 5 0 1 2/");
  await you.button("Unlock Row's payoff at (Defect, Cooperate)").waitFor();
});

browserTest("version 1 of links and of browser storage opens whole", async ({ page, visit, you }) => {
  await visit(fixture("link-v1.txt").trim());
  assert.deepEqual([await you.payoffs(), await page.locator('[data-attempt="0,0,1"]').inputValue()], ["B B F A A F 1/2 D", "C"]);
  await you.sees("For each player, raise the target");

  const stored = JSON.parse(fixture("storage-v1.json"));
  await page.evaluate(({ local, session }) => (Object.assign(localStorage, local), Object.assign(sessionStorage, session), undefined), stored);
  await visit();
  assert.equal(await you.payoffs(), "7 1/");
  await you.choose("Examples", "Shelved (yours)");
  assert.equal(await you.payoffs(), "1 2");
});

browserTest("neither a reload, an example nor a link loses work", async ({ page, visit, you }) => {
  await visit("#example=stag-hunt");
  await you.type("0,0,0", "4.25");
  await page.reload();
  assert.equal(await you.entry("0,0,0").inputValue(), "4.25");
  await you.choose("Examples", "Chicken");
  await you.press("Undo");
  assert.equal(await you.entry("0,0,0").inputValue(), "4.25");
  await visit("#example=patrol");
  await you.choose("Examples", "Stag hunt (yours)");
  assert.equal(await you.entry("0,0,0").inputValue(), "4.25");
});

browserTest("an undo is saved, and another tab's games are listed", async ({ context, page, visit, you }) => {
  await visit();
  const other = await context.newPage();
  await other.goto(page.url() + "#example=stag-hunt");
  await you.type("0,0,0", "4");
  await you.choose("Kind of game", "Zero-sum");
  await you.press("Undo");
  await you.choose("Examples", "Chicken");
  await you.choose("Examples", "Prisoner's dilemma (yours)");
  assert.equal(await you.payoffs(), "4 3 0 5 5 0 1 1");
  await other.getByLabel("Examples").focus();
  await user(other).choose("Examples", "Prisoner's dilemma (yours)");
  assert.equal(await user(other).payoffs(), "4 3 0 5 5 0 1 1");
});

browserTest("a game that full storage refuses is called unsaved, and offered as a file", async ({ page, visit, you }) => {
  await visit();
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; count++) {
      try {
        localStorage.setItem(String(count), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await you.type("0,0,0", "4");
  await you.type("0,0,1", "2");
  await page.reload();
  await you.choose("Examples", "Chicken");
  await you.sees("“Prisoner's dilemma” isn't saved");
  assert.deepEqual(await page.locator('optgroup[label^="Not saved"] option, optgroup[label^="Games you"]').allTextContents(), ["Prisoner's dilemma (yours)"]);
  const { bytes } = await downloaded(page, () => you.press("Download the file"));
  assert.deepEqual(parse(bytes).payoffs[0][0], [4, 2]);
  await page.evaluate(() => localStorage.clear());
  await you.choose("Examples", "Prisoner's dilemma (yours)");
  assert.equal(await page.locator(".notice").count(), 0);
});

browserTest("a misspelt field is named", async ({ visit, you }) => {
  await visit(linkTo({ ...dilemma, target: undefined, tagret: [0, 0] }));
  await you.sees("The unknown field “tagret” was ignored. Did you mean “target”?");
});

browserTest("it all works where storage throws", async ({ page, visit, you }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("denied", "SecurityError"); } });
    }
  });
  await visit();
  await you.type("0,0,0", "5");
  await you.choose("Examples", "Chicken");
  await you.choose("Examples", "Prisoner's dilemma (yours)");
  await page.reload();
  assert.equal(await you.cost(), "8");
});

browserTest("after one visit it works offline, and still picks up a new release", { serviceWorkers: "allow" }, async ({ page, visit, using, you }) => {
  let state = "first";
  const release = (reply) => (/html|javascript/.test(reply.headers["content-type"]) ? reply.body.toString().replaceAll("?v=", "?v=2").replace("<title>", "<title>New ") : reply.body);
  const server = using(await serveSite((reply) => ({ ...reply, body: state === "second" ? release(reply) : reply.body })));
  await visit("", server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  state = "second";
  await page.reload();
  assert.match(await page.title(), /^New/);
  await page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    while (registration.installing || registration.waiting || registration.active.state !== "activated") await new Promise((resolve) => setTimeout(resolve, 50));
  });
  server.close();
  await visit("#example=chicken", server.url);
  assert.deepEqual([await page.title(), await you.cost()], ["New Game Changer", "4"]);
});

browserTest("a host's error doesn't hide the offline copy", { serviceWorkers: "allow" }, async ({ page, visit, using, you }) => {
  let status = 200;
  const server = using(await serveSite((reply) => (status === 200 ? reply : { ...reply, status, body: "Unavailable" })));
  await visit("", server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  for (status of [503, 404]) {
    await visit("#example=chicken", server.url);
    assert.equal(await you.cost(), "4");
  }
});

browserTest("a file that is too large, unreadable or out of reach is named as such", async ({ page, visit, you }) => {
  await visit();
  const drop = (name, size) =>
    page.locator(".result").evaluate((node, [fileName, fileSize]) => {
      Object.defineProperty(File.prototype, "size", { value: fileSize, configurable: true });
      File.prototype.arrayBuffer = () => Promise.reject(new DOMException("gone", "NotReadableError"));
      const data = new DataTransfer();
      data.items.add(new File(["1,2"], fileName));
      node.dispatchEvent(new DragEvent("drop", { dataTransfer: data, bubbles: true, cancelable: true }));
    }, [name, size]);
  await drop("huge.csv", 400_000_001);
  await you.sees("huge.csv is larger than 400 MB.");
  await drop("moved.csv", 400_000_000);
  await you.sees("moved.csv can't be read.");
  assert.equal(await you.cost(), "10");

  await page.route("**/standalone.html", (route) => route.abort());
  await you.press("Share");
  await you.press("Download the HTML file");
  await you.sees("The file couldn't be fetched.");
});
