import assert from "node:assert/strict";
import { linkTo } from "../support/browser.js";
import { dilemma, parse } from "../support/package.js";
import { browserTest, downloaded, scanned } from "../support/suite.js";

browserTest("every export downloads, and the readable ones read back", async ({ page, visit, you }) => {
  await visit();
  await you.fromMenu("Export");
  await you.choose("What to export", "Changed game");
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
  assert.deepEqual([name, bytes.subarray(1, 4).toString()], ["prisoners-dilemma-changed.png", "PNG"]);
});

browserTest("a picture is of both games, one game or the open plot, and LaTeX can be just the table", { colorScheme: "dark" }, async ({ page, visit, you }) => {
  const save = async () => (await downloaded(page, () => page.getByRole("button", { name: /^Download/ }).click())).bytes.toString();
  await visit("#example=chicken&view=analyse");
  await you.press("Mixing");
  await you.fromMenu("Export");
  await you.choose("Format", "LaTeX");
  await page.getByLabel("Just the table").check();
  assert.match(await save(), /^\\begin\{tabular\}[^]*\\end\{tabular\}\n$/);
  await you.choose("Format", "SVG picture");
  assert.match(await save(), /Chicken[^]*Original game[^]*Nash[^]*Changed game/);
  await you.choose("What to export", "Original game");
  await page.getByLabel("With marks").uncheck();
  assert.doesNotMatch(await save(), /Nash|polyline|Changed game/);
  await you.choose("What to export", "The open plot");
  const plot = await save();
  // The first player's blue in the light theme, and no class that would need the stylesheet.
  assert.match(plot, /Chicken[^]*stroke="rgb\(11, 92, 173\)"[^]*Straight/);
  assert.doesNotMatch(plot, /class=|Changed game/);
  await you.choose("Format", "PNG picture");
  assert.match(await save(), /^.PNG/);

  await page.keyboard.press("Escape");
  await you.press("Changed game");
  await you.fromMenu("Export");
  await you.choose("Format", "SVG picture");
  await you.choose("What to export", "The open plot");
  assert.match(await save(), /Chicken[^]*Changed game/);
});

browserTest("a share link, and its QR code, hold the whole state", async ({ page, visit, you }) => {
  await visit("#example=locked-payoffs");
  await you.type("1,1,1", "2/");
  await you.press("Locks and rules");
  await you.press("Share");
  const link = await you.shared("Link");
  assert.equal(await scanned(page.locator(".qr svg")), link);
  await page.evaluate(() => sessionStorage.clear());
  await visit("", link);
  assert.equal(await you.payoffs(), "3 3 0 5 5 0 1 2/");
  await you.button("Unlock Row's payoff at (Defect, Cooperate)").waitFor();
});

browserTest("a misspelt field is named", async ({ visit, you }) => {
  await visit(linkTo({ ...dilemma, target: undefined, tagret: [0, 0] }));
  await you.sees("The unknown field “tagret” was ignored. Did you mean “target”?");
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

browserTest("an export warns of the letters that its program can't take", async ({ page, visit, you }) => {
  const warnings = async (names) => {
    await visit(linkTo({ ...dilemma, actions: [names, ["a", "b"]] }));
    await you.fromMenu("Export");
    const found = [];
    for (const format of ["Gambit .nfg", "LaTeX"]) {
      await you.choose("Format", format);
      await page.getByRole("textbox", { name: format }).waitFor();
      found.push(...(await page.locator(".preview .notice").allTextContents()).map((text) => text.match(/Gambit 16|XeLaTeX/)[0]));
    }
    return found;
  };
  assert.deepEqual(await warnings(["Up", "Down"]), []);
  assert.deepEqual(await warnings(["α ≥ 1", "Žena"]), ["Gambit 16"]);
  assert.deepEqual(await warnings(["合作", "Down"]), ["Gambit 16", "XeLaTeX"]);
});
