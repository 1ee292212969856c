// The page under a browser's own translation, which swaps each text node for elements of its own.
import assert from "node:assert/strict";
import { linkTo } from "../support/browser.js";
import { eventually } from "../support/eventually.js";
import { browserTest } from "../support/suite.js";

/** Runs in the page. It translates into capitals, and spoils every digit, so that what it has touched shows. */
function translate() {
  const swap = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter((node) => node.data.trim() && !node.parentElement.closest("[translate=no], font"))) {
      const [outer, inner] = [document.createElement("font"), document.createElement("font")];
      inner.textContent = text.data.toUpperCase().replaceAll(/\d/g, "#");
      outer.append(inner);
      text.replaceWith(outer);
    }
  };
  new MutationObserver(swap).observe(document.body, { childList: true, subtree: true, characterData: true });
  swap();
}

const ferries = {
  kind: "general-sum",
  title: "Ferries",
  players: ["Ada", "Bo"],
  actions: [["Hold", "Cut"], ["Wait", "Rush"]],
  payoffs: [[[7, 2], [9, 4]], [[6, 8], [1, 3]]],
  omega: "0..9",
  target: [0, 0],
};

browserTest("every view goes on working, and names and numbers stay as they are", async ({ page, visit, you }) => {
  const press = (key) => page.locator(`[data-key="${key}"]`).click();
  const reads = (selector, text) => eventually(async () => assert.equal((await page.locator(selector).first().textContent()).replaceAll("\u00a0", " "), text));
  const keepsItsNames = async () => assert.doesNotMatch(await page.locator("main").textContent(), /\b(ADA|BO|HOLD|CUT|WAIT|RUSH)\b/);
  await visit(linkTo(ferries));
  await page.evaluate(translate);
  await reads("[data-headline]", "(Hold, Wait) IS NOW DOMINANT FOR BOTH PLAYERS.");
  await you.type("0,1,0", "8");
  await reads("[data-cost]", "11");
  await you.install("1,1");
  await reads("[data-headline]", "(Cut, Rush) IS ALREADY DOMINANT FOR BOTH PLAYERS.");
  await reads('[data-profile="0,0"] .price', "INSTALL FOR 11");
  for (const fold of ["Why it works", "Step by step", "Next", "Next", "Locks and rules"]) {
    await press(fold);
    await keepsItsNames();
  }
  await press("Why it works");
  await reads(".reasons li", "IF Bo PLAYS Wait, Ada GETS 8 FROM Cut, AGAINST 7 FROM Hold.");

  await press("Analyse");
  await you.type("0,0,0", "9");
  await you.type("1,0,0", "9");
  await reads("[data-headline]", "3 EQUILIBRIA: (Hold, Wait), (Cut, Rush) AND A MIXED ONE.");
  await reads(".listing tbody tr:last-child td", "2/3 Hold + 1/3 Cut");
  for (const topic of ["Dominance", "Mixing", "Efficiency", "More", "Best responses", "Maximin", "Correlated", "Changed game"]) {
    await press(topic);
    await keepsItsNames();
  }

  for (const key of ["Practise", "Play", "Two people"]) await press(key);
  await page.keyboard.type("ak");
  await reads(".last-round", "Ada PLAYED Hold AND GOT 2. Bo PLAYED Rush AND GOT 8.");
  for (const key of ["Exercises", "Make the change myself", "Hint", "Hint", "Hint", "Hint"]) await press(key);
  await keepsItsNames();
});

browserTest("words that haven't changed are left in translation", async ({ page, visit, you }) => {
  await visit(linkTo(ferries));
  await page.evaluate(translate);
  const translated = await page.locator(".purpose font, .goals .hint font, [data-headline] font").elementHandles();
  await you.type("0,1,0", "8");
  assert.ok(translated.length > 3);
  for (const words of translated) assert.ok(await words.evaluate((node) => node.isConnected), await words.textContent());
});
