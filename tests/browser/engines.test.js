// The short suite that runs in Chromium, Firefox and WebKit: the main job, and a phone's layout.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { PROJECTOR, linkTo, serveSite } from "../support/browser.js";
import { ENGINES, launchEngine } from "../support/engines/index.js";
import { eventually } from "../support/eventually.js";

const PHONE = { width: 375, height: 667 };
const site = await serveSite();
after(() => site.close());

const wordy = {
  kind: "general-sum",
  title: "A duopoly with a long title that no phone can show whole",
  players: ["Wholesaler", "Newcomer"],
  actions: [["Maximum", "Low"], ["Wait", "Commit", "Exit"]],
  payoffs: [[[30, 0, 12], [50, 10, -25]], [[30, 50, 7], [0, 10, 100]]],
  omega: [-25, 0, 10, 30, 50, 1000],
  target: [0, 0],
};

/** Runs in the page. */
function layoutFaults() {
  const box = (node) => node.getBoundingClientRect();
  const overlap = (one, other) => Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1 && Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 1;
  const faults = [];
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
  for (const input of document.querySelectorAll("input.name, .omega input, [data-entry]")) {
    if (input.scrollWidth > input.clientWidth + 1) faults.push(`“${input.value}” is cut short`);
  }
  for (const cell of document.querySelectorAll(".cell")) {
    for (const payoff of cell.querySelectorAll(".payoff")) {
      if (box(payoff).top < box(cell).top || box(payoff).bottom > box(cell).bottom) faults.push("a payoff is outside its cell");
      const labels = [...cell.querySelectorAll(".tag, .price")].filter((label) => overlap(box(label), box(payoff)));
      faults.push(...labels.map((label) => `“${label.textContent}” covers a payoff`));
    }
  }
  return faults;
}

for (const engine of ENGINES) {
  const skip = !engine.executable && !process.env.CI && `${engine.name} is not installed`;
  describe(engine.name, { skip }, () => {
    let browser;
    before(async () => {
      assert.ok(engine.executable, `CI must test in ${engine.name}`);
      browser = await launchEngine(engine);
    });
    after(() => browser?.close());

    const read = (selector, property) => browser.run((css, name) => document.querySelector(css)?.[name], selector, property);
    const shows = (selector, property, wanted) => eventually(async () => assert.equal(await read(selector, property), wanted));
    const costs = (cost) => shows("[data-cost]", "textContent", cost);
    const visit = async (url) => {
      await browser.open("about:blank");
      await browser.open(new URL(url, site.url).href);
      await eventually(async () => assert.ok(await read(".result", "textContent")));
    };
    const retype = async (selector, text) => {
      await browser.click(selector);
      await browser.type(text);
      await shows(selector, "value", text);
    };

    for (const size of [PROJECTOR, PHONE]) {
      test(`click a payoff, type, click a cell and read the cost, at ${size.width} wide`, async () => {
        await browser.resize(size);
        await visit("#example=prisoners-dilemma");
        await costs("10");
        await retype('[data-entry="0,1,0"]', "4");
        await costs("9");
        await browser.click('[data-profile="0,1"]');
        await costs("4");
      });
    }

    test("typing replaces a level or a name that was clicked, and a link carries the result", async () => {
      await browser.resize(PROJECTOR);
      await visit("#example=prisoners-dilemma");
      await retype('[aria-label="Allowed payoff 6"]', "7");
      await retype("thead input.name", "Trust");
      await retype('[aria-label="Name of player 1"]', "Ana");
      await browser.click('[data-key="Share"]');
      const link = await eventually(async () => new URL(await read('[aria-busy="false"] [aria-label="Link"]', "value")).href);
      await visit("#example=chicken");
      await visit(link);
      await shows("thead input.name", "value", "Trust");
      await costs("10");
    });

    test("on a phone nothing overlaps, is cut short or scrolls sideways", async () => {
      await browser.resize(PHONE);
      const examples = ["prisoners-dilemma", "rock-paper-scissors", "volunteers-dilemma", "unique-but-not-dominant", "patrol", "hands-tied"];
      for (const link of [...examples.map((name) => `#example=${name}`), linkTo(wordy)]) {
        await visit(link);
        assert.deepEqual(await browser.run(layoutFaults), [], link.slice(0, 40));
      }
    });
  });
}
