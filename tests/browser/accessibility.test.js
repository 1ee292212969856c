import assert from "node:assert/strict";
import axe from "axe-core";
import { PHONE, PROJECTOR } from "../support/browser.js";
import { browserTest } from "../support/suite.js";

async function assertNoViolations(page, state) {
  await page.evaluate(axe.source);
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await page.evaluate((options) => window.axe.run(options), { runOnly });
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], state);
}

for (const [colorScheme, viewport] of [["light", PROJECTOR], ["dark", PROJECTOR], ["dark", PHONE]]) {
  browserTest(`no axe violation, ${colorScheme} at ${viewport.width} wide`, { colorScheme, viewport }, async ({ page, visit, you }) => {
    for (const example of ["prisoners-dilemma", "rock-paper-scissors", "volunteers-dilemma", "patrol", "hands-tied"]) {
      await visit(`#example=${example}`);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        for (let presses = 0; presses < 2 && (await page.locator("[data-step=next][aria-disabled=false]").count()) > 0; presses++) await you.press("Next");
        await assertNoViolations(page, `${example}, ${await tab.innerText()}`);
      }
    }
    await visit("#example=chicken");
    for (const dialog of ["Open", "Export", "Share"]) {
      await you.press(dialog);
      await assertNoViolations(page, dialog);
      await you.press("Close");
    }
    await you.type("0,0,0", "-");
    await assertNoViolations(page, "half typed");
    await you.press("Present");
    await assertNoViolations(page, "presenting");
  });
}
