// Seeded random use of the page, in all three views. Any panic fails a browser test.
import assert from "node:assert/strict";
import { linkTo } from "../support/browser.js";
import { generator, tensor } from "../support/random.js";
import { browserTest } from "../support/suite.js";

const STEPS = 400;

/** Runs in the page. Uses a visible control for each triple of draws, and says how many it found. */
async function useAtRandom(draws) {
  const groups = [
    ...Array(6).fill(".panel :is(button, select, input, .plane)"),
    "[data-view]",
    "[data-part], .sides button, .versions button",
    "[data-entry], [data-profile], .omega input, .lock, [data-guess], .outcome button",
    ".add, .actions > .icon, .present, .kind, [data-concept], .mixing, .best, .stage",
  ];
  Element.prototype.requestFullscreen = undefined;
  const pick = (list, draw) => list[Math.floor(draw * list.length)];
  let used = 0;
  for (const [group, which, how] of draws) {
    const control = pick([...document.querySelectorAll(pick(groups, group))].filter((node) => node.offsetParent), which);
    if (!control) continue;
    used += 1;
    control.focus();
    if (control.matches("select, input")) {
      const texts = control.type === "range" ? [0, 1, 50, 100] : ["", "0", "2", "1/3"];
      control.value = pick(control.options ? [...control.options].map((option) => option.value) : texts, how);
      control.dispatchEvent(new Event(control.options ? "change" : "input", { bubbles: true }));
    } else control.click();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return used;
}

for (const [seed, axes] of [[1, 3], [2, 2], [3, 4], [2, 2, 2]].entries()) {
  browserTest(`random use of a ${axes.join("×")} game never panics`, async ({ page, visit }) => {
    const random = generator(seed);
    const payoffs = tensor([axes.length, ...axes], () => Math.floor(random() * 3));
    await visit(`${linkTo({ kind: "general-sum", omega: "0..3", payoffs })}&tab=equilibria`);
    await page.locator(".panel").waitFor();
    assert.ok((await page.evaluate(useAtRandom, tensor([STEPS, 3], random))) > STEPS / 4);
  });
}
