import assert from "node:assert/strict";
import axe from "axe-core";
import { PHONE, PROJECTOR, linkTo } from "../support/browser.js";
import { WEEK_3 } from "../support/lesson.js";
import { browserTest } from "../support/suite.js";

const EVERY_RULE = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
/** A second colour scheme on the same screen can break only these. */
const RULES_ON_COLOUR = ["color-contrast", "link-in-text-block"];

for (const [colorScheme, viewport, runOnly] of [["light", PROJECTOR, EVERY_RULE], ["dark", PROJECTOR, RULES_ON_COLOUR], ["dark", PHONE, EVERY_RULE]]) {
  browserTest(`no axe violation, ${colorScheme} at ${viewport.width} wide`, { colorScheme, viewport, reducedMotion: "reduce" }, async ({ page, visit, you }) => {
    const assertNoViolations = async (state) => {
      if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
      const violations = await page.evaluate(async (options) => (await window.axe.run(options)).violations, { runOnly, resultTypes: ["violations"] });
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], state);
    };
    const fromTheBar = (name) => (viewport === PHONE ? you.fromMenu(name) : you.press(name));
    for (const example of ["prisoners-dilemma", "volunteers-dilemma", "patrol", "hawk-dove"]) {
      await visit(`#example=${example}`);
      await assertNoViolations(example);
      for (const fold of await page.locator(".folds button:visible").all()) {
        await fold.click();
        for (let presses = 0; presses < 2 && (await page.locator("[data-step=next][aria-disabled=false]").count()) > 0; presses++) await you.press("Next");
        await assertNoViolations(`${example}, ${await fold.innerText()}`);
      }
      for (const view of ["Analyse", "Practise"]) {
        await you.press(view);
        await assertNoViolations(`${example}, ${view}`);
      }
    }
    await visit("#example=prisoners-dilemma&view=analyse");
    await you.press("More");
    for (const topic of ["Correlated", "Efficiency", "Maximin", "Mixing", "Best responses", "Changed game", "Dominance"]) {
      await you.press(topic);
      await assertNoViolations(topic);
    }
    for (const step of [1, 2]) {
      await you.press("Next");
      await assertNoViolations(`elimination, step ${step}`);
    }
    await you.go("Practise", "Play");
    for (const control of ["Defect", "Two people", "Watch learners"]) {
      await you.press(control);
      await assertNoViolations(control);
    }
    for (const example of ["find-best-responses", "find-dominated-actions", "find-equilibria", "eliminate-in-turn", "find-the-mix", "hands-tied"]) {
      await visit(`#example=${example}`);
      for (const guess of await page.locator(".games [data-guess]").all()) await guess.click();
      await assertNoViolations(example);
    }
    await visit(linkTo(WEEK_3));
    for (const steps of [[], ["Hand in"], ["Close", "Week 3"], ["Edit a copy of it"], ["Share the lesson"]]) {
      await you.go(...steps);
      await assertNoViolations(`a lesson, ${steps}`);
    }
    await you.press("Close");
    for (const dialog of ["My games", "Add to a lesson"]) {
      await you.fromMenu(dialog);
      await assertNoViolations(dialog);
      await you.press("Close");
    }
    await visit("#example=rock-paper-scissors&show=game");
    await assertNoViolations("just the game");

    await visit("#example=chicken");
    for (const dialog of ["New", "Open", "Export", "Share", "Guide"]) {
      await (["Share", "Guide"].includes(dialog) ? fromTheBar(dialog) : you.fromMenu(dialog));
      await assertNoViolations(dialog);
      await you.press("Close");
    }
    if (viewport === PHONE) await you.press("The game");
    for (const text of ["1000/7", "-"]) {
      await you.type("0,0,0", text);
      await assertNoViolations(text);
    }
    await you.type("0,0,0", "0");
    await fromTheBar("Present");
    await assertNoViolations("presenting");
    for (const key of ["t", "2", "h"]) {
      await page.keyboard.press(key);
      await assertNoViolations(`presenting, after ${key}`);
    }
  });
}
